import { UncertaintyError } from './error.ts';

const shown = (value: unknown): string => (typeof value === 'string' ? `the text "${value}"` : String(value));

export function requireFinite(value: number, name: string): number {
  if (Number.isFinite(value)) return value;
  throw new UncertaintyError('NOT_FINITE', `${name} is ${shown(value)}. Give a finite number.`);
}

export function requireWidth(value: number, name: string): number {
  if (requireFinite(value, name) >= 0) return value;
  throw new UncertaintyError('INVALID_UNCERTAINTY', `${name} is ${value}. It cannot be negative.`);
}

export function requireDof(dof: number): number {
  if (typeof dof === 'number' && dof > 0) return dof;
  throw new UncertaintyError(
    'INVALID_OPTION',
    `The degrees of freedom are ${shown(dof)}. Give a number above 0, or Infinity.`,
  );
}

export function requireProbability(p: number): number {
  if (typeof p === 'number' && p > 0 && p < 1) return p;
  throw new UncertaintyError(
    'INVALID_OPTION',
    `The probability is ${shown(p)}. Give a number between 0 and 1, such as 0.95.`,
  );
}
