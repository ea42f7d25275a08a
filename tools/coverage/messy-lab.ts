import type { Random, WarningCode } from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';
import type { InputFile } from '@polycal/workflow';

/** A simulated laboratory whose data may break an ordinary fit. Each of its passes reads every level once, and the samples come last. */
export interface MessyLab {
  readonly curve: (x: number) => number;
  readonly levels: readonly number[];
  readonly passes: number;
  /** Whether every second pass goes through the levels backwards. Default false. */
  readonly backAgain?: boolean;
  /** The scatter of a reading: a constant, and a fraction of the response. */
  readonly scatter: readonly [number, number];
  /** What is added to a standard. `place` runs from 0 to 1 down the table, and `draw` is one normal deviate for each pass. */
  readonly shift?: (x: number, pass: number, place: number, draw: number) => number;
  /** Whether the samples get the shift of a pass of their own. Default false. */
  readonly samplesShift?: boolean;
  /** A further column, with its cell for each pass. It is not used unasked. */
  readonly column?: readonly [string, (pass: number) => string | number];
  /** The flags that the user starts with. Default: none. */
  readonly flags?: Readonly<Record<string, unknown>>;
  /** The true stimuli of the samples. */
  readonly at?: readonly number[];
  /** The most that the median 95 % half-width of each sample may be, once the advice is taken. */
  readonly width?: readonly number[];
  /** Flags that an expert would give. Where there is no `width`, it is twice what these reach. */
  readonly sound?: Readonly<Record<string, unknown>>;
  /** The warning that must be raised. */
  readonly warning?: WarningCode;
  /** Whether the data are sound, and must get no advice. Default false. */
  readonly quiet?: boolean;
}

export const twofold = (top: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => top / 2 ** (count - 1 - i));

export const tens: number[] = Array.from({ length: 10 }, (_, i) => 10 * (i + 1));

export function tableOf(lab: MessyLab, random: Random): InputFile {
  const { curve, levels, passes, scatter, shift = () => 0, column, at = [] } = lab;
  const read = (y: number): string =>
    (y + Math.hypot(scatter[0], scatter[1] * y) * normalVariate(random)).toPrecision(7);
  const rows: (string | number | undefined)[][] = [];
  for (let pass = 0; pass < passes; pass++) {
    const draw = normalVariate(random);
    for (const x of lab.backAgain && pass % 2 ? levels.toReversed() : levels) {
      const place = rows.length / (passes * levels.length - 1);
      rows.push([
        `std ${rows.length + 1}`,
        x,
        read(curve(x) + shift(x, pass, place, draw)),
        column?.[1](pass),
      ]);
    }
  }
  const draw = normalVariate(random);
  for (const [i, x] of at.entries())
    rows.push([`sample ${i + 1}`, '?', read(curve(x) + (lab.samplesShift ? shift(x, 0, 0, draw) : 0)), '']);
  const lines = [['Name', 'x', 'y', column?.[0]], ...rows].map(
    (row) => `${row.slice(0, column ? 4 : 3).join(',')}\n`,
  );
  return { name: 'simulated.csv', bytes: new TextEncoder().encode(lines.join('')) };
}
