import type { Fit } from '@polycal/fit';
import type { Digest } from './digest.ts';
import { entry, html, type Markup } from './markup.ts';

const quoted = (option: string): string =>
  /^[\w.,:/=%^+-]+$/.test(option) ? option : `'${option.replaceAll("'", "'\\''")}'`;

export function provenanceSection(fit: Fit, record: Digest): Markup {
  const { files = [], options, software, notes = [] } = fit.annotations.provenance ?? {};
  const degree = (fit.caution ?? fit.occasions)?.allowance
    ? 'allow for the first term left out'
    : 'are conditional on the chosen degree';
  const method = fit.definition
    ? 'The curve was given, and not fitted. Defining it again gives another id, as for another instrument.'
    : `Least squares on a Chebyshev series, following the method of ISO/TS 28038. Uncertainties ${degree}.`;
  return html`<h2>To repeat this calibration</h2>
<dl>${files.map(({ name, sha256: digest }) => entry('Input', html`${name}<br>SHA-256 <code>${digest}</code>`))}
${options && entry('Options', options.length > 0 ? html`<code>${options.map(quoted).join(' ')}</code>` : 'none')}${software && entry('Software', software)}
${entry('Calibration id', html`<code>${fit.id}</code>`)}${entry('Record digest', html`<code>${record.hex}</code><br>SHA-256 of ${record.of}. All that is shown here follows from that.`)}${notes.map((note) => entry('Note', note))}
${entry('Method', method)}</dl>`;
}
