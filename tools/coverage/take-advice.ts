import { seededRandom } from '@polycal/fit';
import { type CalibrationOutcome, type InputFile, Method, tryCalibrate } from '@polycal/workflow';
import { type MessyLab, tableOf } from './messy-lab.ts';
import { median } from './occasion-lab.ts';

const TIMES_TAKEN = 2;
const OF_STRUCTURE = ['UNUSED_INFLUENCE', 'HYSTERESIS', 'DRIFT'];

/** What a user who does as told comes to. All but the half-widths are percentages of the runs. */
export interface AdvicePerformance {
  /** For each sample, how often its 95 % interval held the truth at the first fit, and at the last. */
  readonly heldBefore: number[];
  readonly held: number[];
  /** For each sample, the median half-width at the last fit. */
  readonly halfWidth: number[];
  readonly advised: number;
  /** How often the laboratory's warning was raised, and how often there was advice or any warning of structure. */
  readonly warned: number;
  readonly disturbed: number;
}

/** The outcomes of fitting a table and taking the advice, up to so many times. */
export async function following(
  file: InputFile,
  start: Method,
  times: number = TIMES_TAKEN,
): Promise<CalibrationOutcome[]> {
  const outcome = await tryCalibrate(file, start.toChoices());
  return outcome.ok && outcome.advice && times > 0
    ? [outcome, ...(await following(file, start.withRemedy(outcome.advice), times - 1))]
    : [outcome];
}

/** `flags` are laid over the laboratory's own, and with them no advice is taken. */
export async function simulateAdvice(
  lab: MessyLab,
  runs: number,
  flags?: MessyLab['sound'],
): Promise<AdvicePerformance> {
  const random = seededRandom(28038);
  const { at = [] } = lab;
  const start = new Method({ ...lab.flags, ...flags });
  const all: CalibrationOutcome[][] = [];
  for (let run = 0; run < runs; run++)
    all.push(await following(tableOf(lab, random), start, flags ? 0 : TIMES_TAKEN));
  const share = (test: (outcomes: CalibrationOutcome[]) => unknown): number =>
    (100 * all.filter(test).length) / runs;
  // A sample with no result counts as a miss, and as infinitely wide.
  const intervalOf = (outcome: CalibrationOutcome, k: number): { low: number; high: number } =>
    (outcome.ok && outcome.samples[k][1].result) || { low: Number.NaN, high: Number.NaN };
  const holds = (outcome: CalibrationOutcome, k: number): boolean =>
    intervalOf(outcome, k).low <= at[k] && at[k] <= intervalOf(outcome, k).high;
  const raises = ([first]: CalibrationOutcome[], codes: readonly unknown[]): boolean =>
    first.ok && first.fit.warnings.some(({ code }) => codes.includes(code));
  const lastOf = (outcomes: CalibrationOutcome[]): CalibrationOutcome => outcomes[outcomes.length - 1];
  return {
    heldBefore: at.map((_, k) => share(([first]) => holds(first, k))),
    held: at.map((_, k) => share((outcomes) => holds(lastOf(outcomes), k))),
    halfWidth: at.map((_, k) =>
      median(
        all
          .map((outcomes) => intervalOf(lastOf(outcomes), k))
          .map(({ low, high }) => (high - low) / 2 || Infinity),
      ),
    ),
    advised: share(({ length }) => length > 1),
    warned: share((outcomes) => raises(outcomes, [lab.warning])),
    disturbed: share((outcomes) => outcomes.length > 1 || raises(outcomes, OF_STRUCTURE)),
  };
}
