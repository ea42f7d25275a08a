import { fPValue } from '@polycal/uncertainty';
import { type Calibration, calibrationFrom } from '../curve/calibration.ts';
import { roughly } from '../outcome/number-in-message.ts';
import { cautiousRemedy } from '../outcome/remedy.ts';
import type { Warning, WarningCode } from '../outcome/warning.ts';
import { warning } from '../outcome/warning.ts';
import { isCorrelated } from '../problem/data.ts';
import { linearise } from '../solve/linearise.ts';
import { grossMiss, missInWords } from './gross-miss.ts';
import { type SecondLook, secondLook, subset, thinned } from './second-look.ts';
import { studentise } from './studentise.ts';
import { probabilityOfWeights, unequalScatter } from './unequal-scatter.ts';
import { withinOccasions } from './within-occasions.ts';

/** Without its worst point, scatter this likely to follow the weights shows that the point was an outlier, and no more. */
const EXPLAINED_BY_OUTLIER = 0.5;

/** What an ordinary fit took on trust and the standards deny. */
export interface DeniedAssumptions {
  readonly warnings: Warning[];
  /** The warnings that these would turn into misleading ones. */
  readonly silenced: WarningCode[];
  /** The suspects that stand out even when the scatter is allowed its shape. */
  readonly suspects: readonly number[];
  /** Whether any gross miss is due to the weights alone, and is told of in their warning. */
  readonly explainsMiss?: boolean;
}

function sharedByReplicates({ means, judged }: SecondLook): Warning | undefined {
  const between = means.between(judged);
  const within = means.within(judged);
  if (within.dof < 1 || between.dof < 1 || judged.exact) return undefined;
  const identical = means.sumWithin(judged) === 0;
  if (!identical && fPValue(between.value / within.value, between.dof, within.dof) >= 0.01) return undefined;
  return warning(
    'REPLICATES_NOT_INDEPENDENT',
    `The replicates of a level share an error, so intervals are too narrow. ${identical ? 'They are identical, yet the levels miss the curve' : `The levels miss the curve by ${roughly(Math.sqrt(between.value / within.value))} times what their replicates explain`}, as when each standard is prepared once and read several times.`,
    cautiousRemedy('A cautious fit allows for that.'),
  );
}

function suspectsUnder({ means, judged, ladder }: SecondLook, calibration: Calibration): number[] {
  const { family, constraint } = calibration.parts;
  const solution = means.at(Math.max(ladder.family.leastDegree, judged.degree - 1)) ?? judged;
  const weighted = calibrationFrom(
    { data: means.data, family, constraint, caution: undefined },
    [],
    solution,
  );
  return studentise(weighted, linearise(means.data, solution)).suspects;
}

/** Looks again at standards with exact stimuli and uncorrelated responses, as a cautious fit would. */
export function deniedAssumptions(given: Calibration, suspects: readonly number[]): DeniedAssumptions {
  const calibration = withinOccasions(given);
  const denied = { warnings: [] as Warning[], silenced: [] as WarningCode[], suspects, explainsMiss: false };
  if (calibration.data.stimulusErrors || isCorrelated(calibration.data)) return denied;
  const data = thinned(calibration.parts.data);
  const whole = data === calibration.parts.data;
  const free = secondLook(calibration, data, true);
  let unequal = free && unequalScatter(free);
  if (unequal && whole && suspects.length > 0) {
    const rest = secondLook(
      calibration,
      subset(data, (i) => i !== suspects[0]),
      true,
    );
    if (rest && probabilityOfWeights(rest) > EXPLAINED_BY_OUTLIER) unequal = undefined;
  }
  if (free && unequal) {
    const miss = grossMiss(data, given.series);
    const reweighed = free.means.at(given.series.degree);
    denied.explainsMiss = miss !== undefined && reweighed !== undefined && !grossMiss(data, reweighed.series);
    const effect =
      miss && denied.explainsMiss
        ? ` Weighted as it is, the curve misses grossly: ${missInWords(given, miss)}.`
        : '';
    denied.warnings.push({ ...unequal, message: unequal.message + effect });
    denied.silenced.push('NON_MONOTONIC', 'DEGREE_UNCERTAIN', 'LACK_OF_FIT');
    const remaining = whole ? suspectsUnder(free, calibration) : [];
    denied.suspects = suspects.filter((i) => remaining.includes(i));
  }
  // A fit over occasions has counted what the replicates of a level share.
  if (given.parts.occasions) return denied;
  const look = unequal ? free : secondLook(calibration, data, false);
  const shared = look && sharedByReplicates(look);
  if (shared) {
    denied.warnings.push(shared);
    denied.silenced.push('NON_MONOTONIC', 'DEGREE_UNCERTAIN');
  }
  return denied;
}
