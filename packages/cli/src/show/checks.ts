import { budget, checkByMonteCarlo, type Fit, type MonteCarloCheck } from '@polycal/fit';
import { type Conversion, formatTable } from '@polycal/report';
import { clearProgress, progressBar, say } from '../io/terminal.ts';

/** Flags that every command with results has. */
export interface ResultFlags {
  readonly extrapolate?: boolean;
  readonly coverage?: number;
  readonly monteCarlo?: number;
  readonly seed?: number;
  readonly json?: boolean;
}

export type Labelled = readonly [label: string, conversion: Conversion];

export const MODEL_ONLY_NOTE = "The reading's own uncertainty is not known and is not included.";

const short = (value: number): string => String(Number(value.toPrecision(4)));

/** Says what is wrong or doubtful about each result. Returns whether any failed. */
export function sayProblems(results: readonly Labelled[], nameFailures: boolean): boolean {
  for (const [label, { problem, estimate }] of results) {
    if (problem)
      say(
        'error',
        `${nameFailures ? `${label}: ` : ''}${problem.replace('ask to extrapolate', 'pass --extrapolate')}`,
      );
    for (const { message } of estimate?.warnings ?? []) say('warning', `${label}: ${message}`);
  }
  return results.some(([, { problem }]) => problem !== undefined);
}

/** What Monte Carlo found for one result, as JSON gives it. */
export interface Simulated
  extends Pick<MonteCarloCheck, 'value' | 'uncertainty' | 'trials' | 'failed' | 'confirmed'> {
  readonly low: number;
  readonly high: number;
}

/** A check for each result that has an estimate, if one was asked for. */
export function simulate(
  fit: Fit,
  results: readonly Labelled[],
  { monteCarlo: trials, seed, coverage }: ResultFlags,
): (Simulated | undefined)[] {
  const estimates = results.flatMap(([, { estimate }]) => estimate ?? []);
  if (trials === undefined || estimates.length === 0) return [];
  const checks = checkByMonteCarlo(fit, estimates, { trials, seed, onProgress: progressBar('Monte Carlo') });
  clearProgress();
  return results.map(([label, { estimate }]) => {
    if (!estimate) return undefined;
    const check = checks[estimates.indexOf(estimate)];
    const confirmed = check.failed <= trials / 1000 && check.confirms(estimate, coverage);
    if (!confirmed)
      say('warning', `${label}: Monte Carlo does not confirm the linear interval. Report the simulated one.`);
    return {
      value: check.value,
      uncertainty: check.uncertainty,
      ...check.interval(coverage),
      trials: check.trials,
      failed: check.failed,
      confirmed,
    };
  });
}

export function formatSimulated(
  results: readonly Labelled[],
  simulated: readonly (Simulated | undefined)[],
): string {
  const rows = simulated.flatMap((check, i) => {
    if (!check) return [];
    const decimals = Math.max(
      0,
      Math.min(100, 2 - Math.floor(Math.log10(results[i][1].row.uncertainty || 1))),
    );
    const shown = (value: number): string => value.toFixed(decimals);
    return [
      [
        results[i][0],
        shown(check.value),
        shown(check.uncertainty),
        `${shown(check.low)} to ${shown(check.high)}`,
        String(check.failed),
        check.confirmed ? 'confirms the linear result' : 'does not confirm the linear result',
      ],
    ];
  });
  return rows.length === 0
    ? ''
    : `\nMonte Carlo\n${formatTable({ head: ['', 'Mean', 'Standard deviation', 'Interval', 'Failed trials', 'Outcome'], rows, wordy: [0, 5] })}\n`;
}

export function formatBudgets(results: readonly Labelled[]): string {
  const rows = results.flatMap(([label, { estimate }]) =>
    (estimate ? budget(estimate) : []).map((entry, k) => [
      k === 0 ? label : '',
      entry.label,
      short(entry.contribution),
      `${(100 * entry.share).toFixed(1)} %`,
      entry.dof === Infinity ? '∞' : String(entry.dof),
    ]),
  );
  return `\nUncertainty budget\n${formatTable({ head: ['Reading', 'Source', 'Contribution', 'Share of variance', 'dof'], rows, wordy: [0, 1] })}\n`;
}
