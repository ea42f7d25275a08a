import type { ConformityVerdict } from '@polycal/conformity';
import type { Fit } from '@polycal/fit';
import { acceptanceOf, specificationVerdict, type Verdict, verdictOf } from '@polycal/report';
import { specificationOf } from '@polycal/workflow';
import type { Item, Labelled } from './outcome.ts';

export type Level = Verdict['level'];

export const worstLevel = (levels: readonly Level[]): Level =>
  levels.includes('bad') ? 'bad' : levels.includes('caution') ? 'caution' : 'good';

export const levelOfVerdict = (verdict: ConformityVerdict = 'pass'): Level =>
  verdict === 'pass' ? 'good' : verdict === 'conditional-pass' ? 'caution' : 'bad';

/** How plainly one result needs to be looked at. */
export function levelOfResult([, { row, estimate }]: Labelled): Level {
  if (!estimate) return 'bad';
  const isDoubted = row.status === 'extrapolated' || row.warnings?.length;
  return worstLevel([levelOfVerdict(row.conformity?.verdict), isDoubted ? 'caution' : 'good']);
}

/** The verdict on some results, if they were judged against limits. */
export function verdictOnResults({ annotations }: Fit, results: readonly Labelled[]): Verdict | undefined {
  const spec = specificationOf(annotations);
  const areJudged = results.some(([, { row }]) => row.conformity !== undefined);
  return spec && areJudged
    ? specificationVerdict({ ...spec, coverage: annotations.coverage }, results)
    : undefined;
}

/** Every verdict on a calibration, that on its run first. */
export const verdictsOn = (fit: Fit, { samples, instrument }: Item): Verdict[] =>
  [acceptanceOf(fit), instrument?.statement, verdictOnResults(fit, samples), verdictOf(fit)].filter(
    (each) => each !== undefined,
  );

const counted = (count: number, one: string, many: string): string | false =>
  count > 0 && `${count} ${count === 1 ? one : many}`;

/** All that needs attention in one calibration, in a few words each. */
export interface Standing {
  readonly level: Level;
  readonly marks: readonly string[];
}

export function standingOf(item: Item): Standing {
  const { fit, selection, samples, instrument } = item;
  if (!fit) return { level: 'bad', marks: ['no calibration'] };
  const { acceptance } = fit.annotations;
  const levels = samples.map(levelOfResult);
  const [failed, doubted] = (['bad', 'caution'] as const).map(
    (level) => levels.filter((each) => each === level).length,
  );
  const warnings = fit.warnings.length + (selection?.warnings.length ?? 0);
  const isUnsound = verdictOf(fit).level === 'bad';
  const marks = [
    acceptance && (acceptance.passed ? 'accepted' : 'rejected'),
    instrument && `tolerance: ${instrument.verdict.replace('-', ' ')}`,
    isUnsound && 'not to be relied on',
    counted(warnings, 'warning', 'warnings'),
    counted(failed, 'sample fails', 'samples fail'),
    acceptance?.passed !== false && counted(doubted, 'sample is in doubt', 'samples are in doubt'),
  ].filter((mark) => typeof mark === 'string');
  const level = worstLevel([
    acceptance?.passed === false || isUnsound ? 'bad' : 'good',
    instrument?.statement.level ?? 'good',
    warnings + failed + doubted > 0 ? 'caution' : 'good',
  ]);
  return { level, marks };
}
