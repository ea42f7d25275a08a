import { type Operand, parseReading } from '@polycal/fit';
import { AbsUncertainty, arcsine, rectangular, triangular } from '@polycal/uncertainty';
import { refusal } from './refusal.ts';

const BOUNDED = new Map([
  ['rect', rectangular],
  ['rectangular', rectangular],
  ['tri', triangular],
  ['triangular', triangular],
  ['arcsine', arcsine],
]);

/** Reads `NAME=READING[:SHAPE]`. With a shape, the figure after ± is a half-width. Throws `INVALID_OPTION`. */
export function parseGiven(text: string): [name: string, quantity: Operand] {
  const fault = (problem: string): Error => refusal(`The given quantity "${text.slice(0, 60)}" ${problem}`);
  const [, label, typed, shape = 'normal'] =
    text.trim().match(/^([^=]*?[^=\s])\s*=([^:]*)(?::\s*(.*))?$/s) ?? [];
  if (label === undefined) throw fault('has no name. Write NAME=READING, such as f=1+-0.1 or f=1+-0.1:rect.');
  const bounded = BOUNDED.get(shape);
  if (!bounded && shape !== 'normal')
    throw fault('has a distribution that is not known. Give rect, tri, arcsine or normal.');
  let reading: ReturnType<typeof parseReading>;
  try {
    reading = parseReading(typed);
  } catch (error) {
    throw fault(`cannot be read. ${(error as Error).message}`);
  }
  if (typeof reading === 'number') {
    if (bounded) throw fault('has a distribution but no half-width. Write it as in f=1+-0.1:rect.');
    return [label, reading];
  }
  const { value, uncertainty } = reading;
  return [
    label,
    bounded ? bounded(value, uncertainty, { label }) : new AbsUncertainty(value, uncertainty, { label }),
  ];
}
