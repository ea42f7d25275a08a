import { checkByMonteCarlo, type Fit, type MonteCarloCheck } from '@polycal/fit';
import { formatTable } from '@polycal/report';
import { clearProgress, progressBar, say } from '../io/terminal.ts';
import { orProbes } from './probes.ts';
import type { Labelled, ResultFlags } from './result-flags.ts';

/** What Monte Carlo found for one result, as JSON gives it. */
export interface Simulated
  extends Pick<MonteCarloCheck, 'value' | 'uncertainty' | 'trials' | 'failed' | 'confirmed'> {
  readonly low: number;
  readonly high: number;
}

export interface Simulation {
  readonly results: readonly Labelled[];
  readonly checks: readonly (Simulated | undefined)[];
}

/** A check for each result that has an estimate, if one was asked for. */
export function simulate(
  fit: Fit,
  results: readonly Labelled[],
  { monteCarlo, seed, coverage }: ResultFlags,
): (Simulated | undefined)[] {
  const estimates = results.flatMap(([, { estimate }]) => estimate ?? []);
  if (monteCarlo === undefined || estimates.length === 0) return [];
  const checks = checkByMonteCarlo(fit, estimates, {
    trials: monteCarlo,
    seed,
    coverage,
    onProgress: progressBar('Monte Carlo'),
  });
  clearProgress();
  const { group } = fit.annotations;
  return results.map(([label, { estimate }]) => {
    if (!estimate) return undefined;
    const { value, uncertainty, interval, trials, failed, confirmed, advice } =
      checks[estimates.indexOf(estimate)];
    if (advice) say('warning', `${group === undefined ? '' : `${group}: `}${label}: ${advice}`);
    return { value, uncertainty, ...interval(coverage), trials, failed, confirmed };
  });
}

function cellsOf([label, { row }]: Labelled, check: Simulated): string[] {
  const decimals = Math.max(0, Math.min(100, 2 - Math.floor(Math.log10(row.uncertainty || 1))));
  const shown = (value: number): string => (Number.isFinite(value) ? value.toFixed(decimals) : 'none');
  return [
    label,
    shown(check.value),
    shown(check.uncertainty),
    `${shown(check.low)} to ${shown(check.high)}`,
    String(check.failed),
    check.confirmed ? 'confirms the linear result' : 'does not confirm the linear result',
  ];
}

export function formatSimulated(
  results: readonly Labelled[],
  simulated: readonly (Simulated | undefined)[],
): string {
  const rows = simulated.flatMap((check, i) => (check ? [cellsOf(results[i], check)] : []));
  const head = ['', 'Mean', 'Standard deviation', 'Interval', 'Failed trials', 'Outcome'];
  return rows.length === 0 ? '' : `\nMonte Carlo\n${formatTable({ head, rows, wordy: [0, 5] })}\n`;
}

/** Monte Carlo on a calibration's samples, with the results that were checked. */
export function simulateSamples(fit: Fit, samples: readonly Labelled[], flags: ResultFlags): Simulation {
  const results = orProbes(fit, samples, flags);
  return { results, checks: simulate(fit, results, flags) };
}
