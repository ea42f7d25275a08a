// The answer first: a calibration or a run in a few lines of plain text.

import { type Fit, type ReadBackRow, readBack } from '@polycal/fit';
import { instrumentConformity } from '../tables/instrument.ts';
import { limitsTable } from '../tables/limits.ts';
import { precisionTable } from '../tables/precision.ts';
import { briefTable, convertedSamples, optionsFor } from '../tables/results.ts';
import { roundedEquationOf } from '../tables/rounded-equation.ts';
import type { RunEntry } from '../tables/run.ts';
import {
  briefRunTable,
  runResultsTable,
  verdictOnInstruments,
  verdictOnRun,
  verdictOnSamples,
} from '../tables/run.ts';
import { specificationIn, specificationVerdict } from '../tables/specification.ts';
import { exceptionsToList, hasManyGroups, spreadTable, warningsInWords } from '../tables/spread.ts';
import type { TextTable } from '../tables/text-table.ts';
import { assumptionsInWords, overviewOf } from '../words/assumptions.ts';
import { acceptanceOf, groundsOf, meritInWords } from '../words/run.ts';
import { doubtsOf, verdictOf } from '../words/verdict.ts';
import { oneLine, plural, rounded, unitOf } from '../words/wording.ts';
import { formatTable } from './format-table.ts';
import type { Paragraph, Voice } from './text.ts';
import { acceptanceText, headlineOf, joined, verdictText } from './text.ts';

const MOST_NAMED = 5;

/** The verdict on the model. Its grounds are given where they are the only word on a doubt. */
function modelText(fit: Fit, voice: Voice): string {
  const verdict = verdictOf(fit);
  const isExplained = verdict.level === 'good' || doubtsOf(fit).length > 0;
  return joined([headlineOf(verdict, voice), (!isExplained || fit.definition) && verdict.detail], '\n');
}

const tableText = (table: TextTable | undefined): Paragraph =>
  table && joined([formatTable(table), table.note], '\n');

function limitsText(fit: Fit): Paragraph {
  const table = limitsTable(fit);
  const limits = table?.rows.map(([name, value]) => `${name.toLowerCase()} ${value}`);
  const unit = unitOf(fit, 'stimulus');
  return table && `Limits${unit && `, in ${unit}`}: ${limits?.join(', ')} (${table.note}).`;
}

function excludedText({ annotations: { excluded = [] } }: Fit): Paragraph {
  const rows = [...new Map(excluded.map((each) => [each.row ?? each, each])).values()];
  const named = rows.slice(0, MOST_NAMED).map(({ row, label, x, reason }) => {
    const about = [label, reason].filter((text) => text !== undefined).map(oneLine);
    return `${row === undefined ? `x = ${x}` : `row ${row}`}${about.length > 0 ? ` (${about.join(': ')})` : ''}`;
  });
  return (
    rows.length > 0 &&
    `Left out: ${named.join(', ')}${rows.length > MOST_NAMED ? ` and ${rows.length - MOST_NAMED} more` : ''}.`
  );
}

/** How the checks read back, if no criteria have judged them. */
function checksText({ annotations }: Fit, checks: readonly ReadBackRow[]): Paragraph {
  if (annotations.acceptance || checks.length === 0) return false;
  const deviations = checks.flatMap(({ deviation }) => (deviation === null ? [] : Math.abs(deviation)));
  const unread = checks.filter(({ readBack: value }) => value === null).length;
  return joined(
    [
      `Not judged: ${plural(checks.length, 'check')}.`,
      deviations.length > 0 &&
        `The worst reads back ${rounded(
          deviations.reduce((a, b) => Math.max(a, b)),
          2,
        )} % off.`,
      unread > 0 && `${unread} cannot be read back.`,
    ],
    ' ',
  );
}

function curveText(fit: Fit): string {
  const { facts = [] } = fit.annotations;
  const back = fit.definition ? undefined : readBack(fit);
  return joined(
    [
      `  ${roundedEquationOf(fit)}`,
      overviewOf(fit),
      assumptionsInWords(fit),
      // A relative error means little for stimuli on both sides of zero.
      back && fit.domain[0] * fit.domain[1] >= 0 && meritInWords(fit, back.rse),
      excludedText(fit),
      back && checksText(fit, back.checks),
      facts.length > 0 &&
        oneLine(`On record: ${facts.map(({ key, value }) => `${key}: ${value}`).join('; ')}.`),
    ],
    '\n',
  );
}

/** The verdicts on a calibration, its results and its equation. `formatFit` gives everything. Warnings are left to the caller. */
export function summariseFit(fit: Fit, voice: Voice = {}): string {
  const options = optionsFor(fit, {});
  const samples = convertedSamples(fit, Infinity, options);
  const spec = specificationIn(fit, options.coverage);
  const verdicts = [
    verdictText(instrumentConformity(fit)?.statement, voice),
    verdictText(spec && specificationVerdict(spec, samples), voice),
    acceptanceText(fit, voice),
    modelText(fit, voice),
  ];
  return joined(
    [
      joined(verdicts, '\n'),
      samples.length > 0 && tableText(briefTable(fit, 'stimulus', 'Sample', samples, options.coverage)),
      limitsText(fit),
      tableText(precisionTable(fit)),
      curveText(fit),
    ],
    '\n\n',
  );
}

/** What is to be said of one calibration of a run. A doubt that has a warning is left to that. */
function remarksOnGroup({ fit }: RunEntry, voice: Voice): Paragraph[] {
  if (!fit) return ['There is no calibration.'];
  const { level, headline } = verdictOf(fit);
  const { acceptance } = fit.annotations;
  return [
    (level === 'bad' || (level === 'caution' && doubtsOf(fit).length === 0)) && headline,
    ...(acceptance ? groundsOf(acceptance, voice.remedy) : []),
    excludedText(fit),
    checksText(fit, readBack(fit).checks),
  ];
}

/** A line for each of some calibrations, and then each remark once, with the groups that it holds for. */
function groupsText(entries: readonly RunEntry[], voice: Voice): string {
  const groupsOf = new Map<string, string[]>();
  for (const entry of entries)
    for (const remark of remarksOnGroup(entry, voice))
      if (remark) groupsOf.set(remark, [...(groupsOf.get(remark) ?? []), oneLine(entry.group)]);
  const remarks = Array.from(
    groupsOf,
    ([remark, groups]) =>
      `${groups.length === entries.length && groups.length > 1 ? 'Every group' : groups.join(', ')}: ${remark}`,
  );
  return joined([formatTable(briefRunTable(entries)), ...remarks], '\n');
}

/** The verdicts on a run, its results, and its calibrations or the spread of many. `formatRun` gives everything. */
export function summariseRun(entries: readonly RunEntry[], voice: Voice = {}): string {
  const fits = entries.flatMap(({ fit }) => fit ?? []);
  const isMany = hasManyGroups(entries);
  const { heading, listed } = exceptionsToList(entries);
  const verdicts = [
    verdictText(verdictOnInstruments(entries), voice),
    verdictText(verdictOnSamples(entries), voice),
    headlineOf(verdictOnRun(entries), voice),
    fits.map(acceptanceOf).find(Boolean)?.detail,
    isMany && warningsInWords(fits),
  ];
  return joined(
    [
      joined(verdicts, '\n'),
      tableText(
        runResultsTable(entries, (fit, samples, coverage) =>
          briefTable(fit, 'stimulus', 'Sample', samples, coverage),
        ),
      ),
      isMany && `Spread\n${formatTable(spreadTable(fits))}`,
      isMany ? listed.length > 0 && `${heading}\n${groupsText(listed, voice)}` : groupsText(entries, voice),
    ],
    '\n\n',
  );
}
