import { AbsUncertainty, type UncertaintyLike } from '@polycal/uncertainty';
import { PolyCalError } from '../outcome/error.ts';

export function requireNumber(value: number, name: string): number {
  if (Number.isFinite(value)) return value;
  throw new PolyCalError(
    'NOT_FINITE',
    `The ${name} is ${typeof value === 'number' ? value : `of type ${typeof value}`}. Give a finite number.`,
  );
}

export function requireReading(reading: UncertaintyLike, name: string, certain: string): UncertaintyLike {
  if (typeof reading !== 'object' || typeof reading?.uncertainty !== 'number') {
    throw new PolyCalError(
      'INVALID_UNCERTAINTY',
      `The ${name} has no uncertainty. Give new AbsUncertainty(value, u), or use ${certain} for a plain number.`,
    );
  }
  requireNumber(reading.value, name);
  return AbsUncertainty.from(reading);
}
