// A simulated chain: each instrument is calibrated against the one before it, and the first against exact standards.
import {
  AbsUncertainty,
  type Estimate,
  type Fit,
  type Problem,
  ProblemBuilder,
  type Random,
} from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';

/** One instrument of a chain. */
export interface Link {
  /** Its response in powers of the stimulus, constant first. */
  readonly powers: readonly number[];
  /** The standard deviation of one reading. */
  readonly noise: number;
  readonly levels: number;
  /** Whether its fit is told that. Otherwise the scatter is estimated. */
  readonly isStated: boolean;
  /** The standard uncertainty of an error that all its standards share. Default 0. */
  readonly shared?: number;
  readonly cautious?: boolean;
}

const read = ({ powers, noise }: Link, x: number, random: Random): number =>
  powers.reduceRight((sum, a) => sum * x + a, 0) + noise * normalVariate(random);

/** What an instrument makes of one reading at x. */
export function measure(link: Link, fit: Fit, x: number, random: Random): Estimate {
  const [y, options] = [read(link, x, random), { extrapolate: true }];
  return link.isStated
    ? fit.stimulus(new AbsUncertainty(y, link.noise), options)
    : fit.stimulusFromReadings([y], options);
}

/** The problem of each link, and its fit at the true degree. Each range lies inside the one before it. */
export function calibrateChain(links: readonly Link[], random: Random): { problem: Problem; fit: Fit }[] {
  const chain: { problem: Problem; fit: Fit }[] = [];
  for (const [k, link] of links.entries()) {
    const nominal = Array.from(
      { length: link.levels },
      (_, i) => 2 * k + ((100 - 4 * k) * i) / (link.levels - 1),
    );
    const { shared = 0 } = link;
    const offset = shared * normalVariate(random);
    const referenceAt = (x: number): Estimate => {
      const [before, { fit }] = [links[k - 1], chain[k - 1]];
      // Beside an uncertain stimulus a response of unknown scatter would be exact, so the reference's noise is left to show in that scatter.
      if (before.isStated && !link.isStated)
        return fit.stimulus(new AbsUncertainty(read(before, x, random), 0), { extrapolate: true });
      return measure(before, fit, x, random);
    };
    const stimuli = k === 0 ? nominal : nominal.map(referenceAt);
    const bare = new ProblemBuilder(
      stimuli,
      nominal.map((x) => read(link, x + offset, random)),
    );
    const stated = link.isStated ? bare.withDependentUncertainty(link.noise) : bare;
    const builder = shared > 0 ? stated.withIndependentSharedError(shared) : stated;
    const problem = (link.cautious ? builder.cautious() : builder).build();
    chain.push({ problem, fit: problem.solveDegree(link.powers.length - 1) });
  }
  return chain;
}

const CUBIC = [0.2, 1, 4e-4, -3e-6];
const BENT = [1, 2, -2e-3];
const LINE = [-0.5, 0.8];

export const chains: Record<string, readonly Link[]> = {
  'stated-throughout': [
    { powers: CUBIC, noise: 0.02, levels: 8, isStated: true, shared: 0.01 },
    { powers: BENT, noise: 0.03, levels: 12, isStated: true },
    { powers: LINE, noise: 0.02, levels: 10, isStated: true },
  ],
  'few-points-at-the-top': [
    { powers: CUBIC, noise: 0.02, levels: 5, isStated: true },
    { powers: LINE, noise: 0.004, levels: 60, isStated: true },
    { powers: BENT, noise: 0.005, levels: 30, isStated: true },
  ],
  'estimated-at-the-top': [
    { powers: CUBIC, noise: 0.02, levels: 14, isStated: false },
    { powers: LINE, noise: 0.015, levels: 12, isStated: true },
    { powers: BENT, noise: 0.02, levels: 12, isStated: true },
  ],
  'estimated-throughout': [
    { powers: CUBIC, noise: 0.02, levels: 14, isStated: false, shared: 0.01 },
    { powers: BENT, noise: 0.1, levels: 14, isStated: false },
    { powers: LINE, noise: 0.15, levels: 12, isStated: false },
  ],
  'estimated-in-the-middle': [
    { powers: BENT, noise: 0.02, levels: 8, isStated: true, shared: 0.02 },
    { powers: CUBIC, noise: 0.02, levels: 16, isStated: false },
    { powers: LINE, noise: 0.03, levels: 10, isStated: true },
  ],
};
