import { type Fit, PolyCalError, refit } from '@polycal/fit';

/** A calibration, with what messages call it and its place among those that were given. */
export interface Entry {
  readonly fit: Fit;
  readonly name: string;
  readonly index: number;
}

export const refusal = (message: string): PolyCalError => new PolyCalError('INVALID_OPTION', message);

const plain = (unit: string): string => unit.normalize('NFKC').replace(/\s/g, '');

/** Refuses calibrations that are not of the same two quantities, or that cannot be read back. */
export function requireAlike(entries: readonly Entry[]): void {
  const turning = entries.find(({ fit }) => !fit.monotonic);
  if (turning)
    throw new PolyCalError(
      'NON_MONOTONIC',
      `The curve of ${turning.name} turns over, so a response has no single stimulus to compare.`,
    );
  for (const quantity of ['stimulus', 'response'] as const) {
    const stated = entries.flatMap(({ fit, name }) => {
      const unit = fit.annotations[quantity]?.unit;
      return unit ? [{ name, unit }] : [];
    });
    const other = stated.find(({ unit }) => plain(unit) !== plain(stated[0].unit));
    if (other)
      throw refusal(
        `The ${quantity} of ${stated[0].name} is in ${stated[0].unit}, and that of ${other.name} in ${other.unit}. Units are not converted.`,
      );
  }
  const ratios = entries.filter(({ fit }) => fit.annotations.internalStandard);
  if (ratios.length > 0 && ratios.length < entries.length)
    throw refusal(
      `The responses of ${ratios[0].name} are ratios to an internal standard, and those of another calibration are not.`,
    );
}

/** The stimuli for which every calibration holds. Throws `INVALID_DOMAIN` if there are none. */
export function commonRange(entries: readonly Entry[]): [number, number] {
  const starts = entries.reduce((a, b) => (b.fit.domain[0] > a.fit.domain[0] ? b : a));
  const ends = entries.reduce((a, b) => (b.fit.domain[1] < a.fit.domain[1] ? b : a));
  const [low, high] = [starts.fit.domain[0], ends.fit.domain[1]];
  if (low < high) return [low, high];
  throw new PolyCalError(
    'INVALID_DOMAIN',
    `The ranges do not overlap: ${ends.name} ends at ${high}, and ${starts.name} starts at ${low}.`,
  );
}

/** The free coefficients of a curve. One that was turned round has no more than it was given. */
export const coefficientsOf = ({ definition, standards, dof }: Fit): number =>
  definition?.coefficients.length ?? standards.x.length - dof;

/**
 * The calibrations, with those that have standards refitted at the highest of their degrees. A term that one fit happened
 * to leave out would otherwise pass for a change.
 */
export function atOneDegree<Each extends Entry>(entries: readonly Each[], notes: Set<string>): Each[] {
  const degree = Math.max(
    ...entries.map(({ fit }) => (fit.definition ? fit.definition.coefficients.length - 1 : fit.degree)),
  );
  return entries.map((entry) => {
    const { fit, name } = entry;
    if (fit.degree >= degree || fit.definition || fit.assumptions.powers) return entry;
    const higher = refitted(fit, degree);
    notes.add(
      higher
        ? `For the comparison, ${name} was fitted again at degree ${degree}.`
        : `The standards of ${name} give no monotonic curve of degree ${degree}, so it keeps degree ${fit.degree}. A difference of shape may then pass for a change.`,
    );
    return higher ? { ...entry, fit: higher } : entry;
  });
}

function refitted(fit: Fit, degree: number): Fit | undefined {
  try {
    const higher = refit(fit, degree);
    return higher.monotonic ? higher : undefined;
  } catch (error) {
    if ((error as Error).name === 'PolyCalError') return undefined;
    throw error;
  }
}
