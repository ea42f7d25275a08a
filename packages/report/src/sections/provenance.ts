import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { CalibrationJSON, Fit } from '@polycal/fit';
import { entry, html, type Markup } from './markup.ts';

/** The saved form of a calibration, unless it is too large to have one. */
export function savedFormOf(fit: Fit): CalibrationJSON | undefined {
  try {
    return fit.toJSON();
  } catch (error) {
    if ((error as { code?: unknown }).code === 'LIMIT_EXCEEDED') return undefined;
    throw error;
  }
}

/** The id covers the curve alone. This covers the samples, the facts and every other thing that a report shows. */
function digestEntry(fit: Fit, saved: CalibrationJSON | undefined): Markup {
  const { id, annotations, warnings, candidates } = fit;
  const text = `${JSON.stringify(saved ?? { id, annotations, warnings, candidates })}\n`;
  const covered = saved ? 'the saved calibration' : 'the id and the annotations';
  return entry(
    'Record digest',
    html`<code>${bytesToHex(sha256(utf8ToBytes(text)))}</code><br>SHA-256 of ${covered}, from which all that is shown here follows.`,
  );
}

const quoted = (option: string): string =>
  /^[\w.,:/=%^+-]+$/.test(option) ? option : `'${option.replaceAll("'", "'\\''")}'`;

export function provenanceSection(fit: Fit, saved: CalibrationJSON | undefined): Markup {
  const { files = [], options, software, notes = [] } = fit.annotations.provenance ?? {};
  const degree = fit.caution?.allowance
    ? 'allow for the first term left out'
    : 'are conditional on the chosen degree';
  return html`<h2>To repeat this calibration</h2>
<dl>${files.map(({ name, sha256: digest }) => entry('Input', html`${name}<br>SHA-256 <code>${digest}</code>`))}
${options && entry('Options', options.length > 0 ? html`<code>${options.map(quoted).join(' ')}</code>` : 'none')}${software && entry('Software', software)}
${entry('Calibration id', html`<code>${fit.id}</code>`)}${digestEntry(fit, saved)}${notes.map((note) => entry('Note', note))}
${entry('Method', `Least squares on a Chebyshev series, following the method of ISO/TS 28038. Uncertainties ${degree}.`)}</dl>`;
}
