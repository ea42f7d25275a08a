import { SeriesError } from './error.ts';
import type { Domain } from './polynomial-series.ts';

export function checkedDomain(domain: Domain): Domain {
  const low = domain?.[0];
  const high = domain?.[1];
  if (!(Number.isFinite(low) && Number.isFinite(high) && low < high && Number.isFinite(high - low))) {
    throw new SeriesError('INVALID_DOMAIN', `The domain is [${domain}]. Give finite ends with low < high.`);
  }
  return Object.freeze([low, high] as const);
}

/** x mapped to [−1, 1]. Measuring from the ends keeps every digit when the domain is far from zero. */
export function toScaled(x: number, domain: Domain): number {
  return (x - domain[0] - (domain[1] - x)) / (domain[1] - domain[0]);
}

/** The inverse of `toScaled`, exact at the ends. */
export function fromScaled(t: number, domain: Domain): number {
  const half = (domain[1] - domain[0]) / 2;
  return t < 0 ? domain[0] + (1 + t) * half : domain[1] - (1 - t) * half;
}
