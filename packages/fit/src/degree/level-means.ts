import { fPValue } from '@polycal/uncertainty';
import type { PolyCalResult } from '../outcome/attempt.ts';
import type { CurveFamily } from '../problem/curve-family.ts';
import type { Data } from '../problem/data.ts';
import type { Levels } from '../problem/levels.ts';
import type { Steps } from '../problem/resolution.ts';
import { meanRoundingVariance } from '../problem/resolution.ts';
import { levelled } from '../solve/levelled.ts';
import { finalWhitening } from '../solve/linearise.ts';
import type { Solution } from '../solve/solution.ts';
import { solveDegrees } from '../solve/solve-degrees.ts';
import { withinLevels } from '../solve/within-levels.ts';

/** A variance at unit weight, estimated from a sum of squares. */
export interface MeanSquare {
  readonly value: number;
  readonly dof: number;
}

/** What stays the same while the standards are weighted one way and another. */
export interface Ladder {
  readonly family: CurveFamily;
  readonly levels: Levels;
  /** The highest degree to fit. */
  readonly top: number;
  /** The steps of the readings' rounding. No estimate of scatter is believed below the variance that they give. */
  readonly steps: Steps;
}

/** The highest degree that leaves one level spare, so that the means can still miss the curve. */
export const highestTestable = (family: CurveFamily, levels: Levels): number =>
  Math.max(family.leastDegree, levels.stimuli.length - 2 + family.fixedDegree);

/** Degrees of freedom that are taken from within the levels, and from between them. */
export interface Spent {
  readonly within: number;
  readonly between: number;
}

/** The offsets and gains of occasions come out of the replicates, as far as there are any. */
export function spentOn({ of, stimuli }: Levels, parameters: number): Spent {
  const within = Math.min(parameters, of.length - stimuli.length);
  return { within, between: parameters - within };
}

/**
 * The fit at each degree, with its χ² split between the means of the levels and the replicates within them. That
 * is the same as fitting the means, and it holds under any covariance.
 */
export class LevelMeans {
  readonly data: Data;
  readonly results: readonly PolyCalResult<Solution>[];
  readonly #ladder: Ladder;
  readonly #within: number[] = [];
  /** The degrees of freedom that the offsets and gains of occasions have taken. */
  readonly #spent: Spent;
  #rounding: number | undefined;

  constructor(given: Data, ladder: Ladder, results?: readonly PolyCalResult<Solution>[]) {
    const { data, parameters } = levelled(given, ladder.family, ladder.top);
    this.data = data;
    this.#spent = spentOn(ladder.levels, parameters);
    this.results = results ?? solveDegrees(data, ladder.family, ladder.family.leastDegree, ladder.top);
    this.#ladder = ladder;
  }

  at(degree: number): Solution | undefined {
    const result = this.results[degree - this.#ladder.family.leastDegree];
    return result?.ok ? result.value : undefined;
  }

  /** The sum of squares within levels. It depends on the curve only through uncertain stimuli. */
  sumWithin(solution: Solution): number {
    const { data } = this;
    const key = data.stimulusErrors ? solution.degree : 0;
    this.#within[key] ??= withinLevels(data.y, this.#ladder.levels, finalWhitening(data, solution));
    return this.#within[key];
  }

  /** The mean square of the replicates about their means. */
  within(solution: Solution): MeanSquare {
    return this.#meanSquare(
      solution,
      this.sumWithin(solution),
      this.data.x.length - this.#ladder.levels.stimuli.length - this.#spent.within,
    );
  }

  /** The mean square of the means about the curve. */
  between(solution: Solution): MeanSquare {
    const sum = solution.chiSquare - this.sumWithin(solution);
    return this.#meanSquare(
      solution,
      sum,
      this.#ladder.levels.stimuli.length - solution.parameters - this.#spent.between,
    );
  }

  /** The p-value of the F test, on the means, that the terms above `low` up to `high` are all zero. 1 if it cannot be made. */
  extraTermsPValue(low: number, high: number): number {
    const lower = this.at(low);
    const higher = this.at(high);
    if (!lower || !higher) return 1;
    const { value, dof } = this.between(higher);
    const gain = lower.chiSquare - this.sumWithin(lower) - (higher.chiSquare - this.sumWithin(higher));
    return dof > 0 && !lower.exact ? fPValue(gain / (high - low) / value, high - low, dof) : 1;
  }

  #meanSquare({ chiSquare, noise, unitChiSquare }: Solution, sum: number, dof: number): MeanSquare {
    this.#rounding ??= meanRoundingVariance(this.#ladder.steps, this.data.responseErrors?.u);
    const rounding = (this.#rounding * unitChiSquare) / this.data.x.length;
    const least = Math.max(noise, 8 * Number.EPSILON * chiSquare, Number.MIN_VALUE);
    return { value: dof > 0 ? Math.max(rounding, Math.max(sum, least) / dof) : 0, dof };
  }
}

/** The standards, weighted as suits a curve of this degree. */
export type Weighting = (degree: number) => LevelMeans;
