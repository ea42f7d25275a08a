import type { Remedy } from '@polycal/fit';
import { type ConvertOptions, type Fit, type ReadBackRow, readBack } from '@polycal/fit';
import { candidatesTable } from '../tables/candidates.ts';
import { chainTable } from '../tables/chain.ts';
import { coefficientsTable, equationOf, powersAreUsable } from '../tables/coefficients.ts';
import { instrumentConformity } from '../tables/instrument.ts';
import { limitsTable } from '../tables/limits.ts';
import { precisionTable } from '../tables/precision.ts';
import { excludedTable, readBackTable } from '../tables/read-back.ts';
import { remarksOn } from '../tables/remarks.ts';
import { convertedSamples, optionsFor, resultsTable, samplesVerdict } from '../tables/results.ts';
import { MOST_STANDARDS, shownIndices } from '../tables/shown-standards.ts';
import { assumptionsInWords, overviewOf } from '../words/assumptions.ts';
import { findingsOf, findingsTitle } from '../words/findings.ts';
import { acceptanceOf, groundsOf, meritInWords, pointingToTolerance } from '../words/run.ts';
import type { Verdict } from '../words/verdict.ts';
import { verdictOf } from '../words/verdict.ts';
import { oneLine } from '../words/wording.ts';
import { formatTable } from './format-table.ts';

export type Paragraph = string | false | null | undefined;

export const joined = (paragraphs: readonly Paragraph[], between: string): string =>
  paragraphs.filter(Boolean).join(between);

/** How a front end words and marks the text of a calibration. */
export interface Voice {
  /** Words a remedy, or gives `undefined` for one that cannot be offered. Default: its reason alone. */
  remedy?(remedy: Remedy): string | undefined;
  /** Marks the headline of a verdict, as by a colour. Default: it is left plain. */
  headline?(verdict: Verdict): string;
}

export const headlineOf = (verdict: Verdict, voice: Voice): string =>
  voice.headline?.(verdict) ?? verdict.headline;

export function acceptanceText(fit: Fit, voice: Voice): Paragraph {
  const { acceptance } = fit.annotations;
  const verdict = acceptanceOf(fit);
  return (
    acceptance &&
    verdict &&
    [
      `${headlineOf(verdict, voice)} ${verdict.detail}`,
      ...groundsOf(pointingToTolerance(fit, acceptance), voice.remedy),
    ].join('\n  ')
  );
}

export const verdictText = (verdict: Verdict | undefined, voice: Voice): Paragraph =>
  verdict && `${headlineOf(verdict, voice)}\n${verdict.detail}`;

function factsText({ annotations: { facts = [] } }: Fit): Paragraph {
  return (
    facts.length > 0 && ['Record', ...facts.map(({ key, value }) => oneLine(`${key}: ${value}`))].join('\n  ')
  );
}

function readBackText(fit: Fit): Paragraph[] {
  const { standards, excluded, checks, blanks, rse } = readBack(fit);
  const shown = shownIndices(fit, MOST_STANDARDS).map((i) => standards[i]);
  const part = shown.length < standards.length ? ` (${shown.length} of ${standards.length})` : '';
  const section = (title: string, rows: readonly ReadBackRow[], table = readBackTable): Paragraph =>
    rows.length > 0 && `${title}\n${formatTable(table(fit, rows))}`;
  return [
    `${section(`Standards read back${part}`, shown)}\n${meritInWords(fit, rse)}`,
    section('Excluded standards', excluded, excludedTable),
    section('Checks', checks),
    section('Blanks', blanks),
  ];
}

function samplesText(fit: Fit, options: ConvertOptions): Paragraph {
  const samples = convertedSamples(fit, Infinity, options);
  if (samples.length === 0) return false;
  const table = resultsTable(fit, 'stimulus', 'Sample', samples, options.coverage);
  const notes = remarksOn(samples).flatMap(({ kind, message }) => (kind === 'note' ? [message] : []));
  return joined(['Samples', formatTable(table), table.note, ...notes], '\n');
}

/**
 * A calibration in plain text: the verdicts, the equation, the degrees tried, what was read back, and any limits and
 * samples. Warnings are left to the caller. Options default to those in its annotations.
 */
export function formatFit(fit: Fit, options?: ConvertOptions): string;
/** A calibration in plain text, in the voice of a front end. */
export function formatFit(fit: Fit, options: ConvertOptions, voice: Voice): string;
export function formatFit(fit: Fit, options: ConvertOptions = {}, voice: Voice = {}): string {
  const limits = limitsTable(fit);
  const findings = findingsOf(fit);
  const precision = precisionTable(fit);
  const chain = chainTable(fit);
  return joined(
    [
      verdictText(instrumentConformity(fit, options)?.statement, voice),
      verdictText(verdictOf(fit), voice),
      acceptanceText(fit, voice),
      `${overviewOf(fit)}\n${assumptionsInWords(fit)}`,
      factsText(fit),
      chain && `Chain of references\n${formatTable(chain)}`,
      findings.length > 0 && [findingsTitle(fit), ...findings].join('\n  '),
      precision && `Precision\n${formatTable(precision)}\n${precision.note}`,
      `Equation\n  ${equationOf(fit)}`,
      !fit.definition?.inverse &&
        `Coefficients\n${formatTable(coefficientsTable(fit, powersAreUsable(fit) ? 'power' : 'series', false))}`,
      ...(fit.definition
        ? []
        : [`Degrees tried\n${formatTable(candidatesTable(fit))}`, ...readBackText(fit)]),
      limits && `Limits (${limits.note})\n${formatTable(limits)}`,
      samplesText(fit, optionsFor(fit, options)),
      verdictText(samplesVerdict(fit, optionsFor(fit, options)), voice),
    ],
    '\n\n',
  );
}
