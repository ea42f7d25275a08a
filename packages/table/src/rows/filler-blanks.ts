// Some programs give every well a dilution or a quantity, and so a blank gets a filler such as 1.

import { rowTypeOf } from '../cell/row-type.ts';
import { listed } from '../contract/error.ts';
import type { TableRemark } from '../contract/remark.ts';
import { remedy, warning } from '../contract/remark.ts';
import type { Row } from '../contract/table.ts';
import type { Roles } from '../roles/roles.ts';
import type { RowTypes } from '../roles/row-types.ts';
import { describeColumn } from '../table/cells.ts';
import { SAMPLED_ROWS } from '../table/header.ts';
import type { StandardPoint } from './selection.ts';

/** The mean response at one stimulus. */
interface Level {
  readonly x: number;
  readonly y: number;
}

/** A blank that repeats a standard's stimulus reads unlike it if it is off by this part of the step to the next level. */
const UNLIKE = 0.1;

const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value) / values.length;

function levelsOf(points: readonly StandardPoint[]): Level[] {
  const responses = new Map<number, number[]>();
  for (const { x, y } of points) responses.set(x, [...(responses.get(x) ?? []), y]);
  return Array.from(responses, ([x, all]) => ({ x, y: mean(all) })).sort((a, b) => a.x - b.x);
}

/** Whether a blank's response belies its stimulus: it reads like the far end of the curve, or unlike the standard that has it. */
function isFiller({ x, y }: Level, levels: readonly Level[]): boolean {
  const distance = (level: Level): number => Math.abs(level.y - y);
  const nearest = levels.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  const last = levels.length - 1;
  if ((nearest === levels[0] && x >= levels[1].x) || (nearest === levels[last] && x <= levels[last - 1].x))
    return true;
  const k = levels.findIndex((level) => level.x === x);
  return (
    x !== 0 && k >= 0 && distance(levels[k]) > UNLIKE * Math.abs(levels[k].y - levels[k === 0 ? 1 : k - 1].y)
  );
}

/** The rows among the standards that are called blanks, and whose stimulus can only be a filler. */
export function fillerBlanks(points: readonly StandardPoint[], types: RowTypes): Set<Row> {
  const known = new Map<string, boolean>();
  const isLabelled = (label: string): boolean => {
    // "Blank + 5" has been spiked.
    if (!known.has(label))
      known.set(label, /^[^+]*\p{L}{3}[^+]*$/u.test(label) && rowTypeOf(label) === 'blank');
    return known.get(label) ?? false;
  };
  const isBlank = ({ source, label }: StandardPoint): boolean =>
    (types.of(source) ?? (isLabelled(label) && 'blank')) === 'blank';
  const used = points.slice(0, SAMPLED_ROWS).filter(({ excluded }) => !excluded);
  const levels = levelsOf(used.filter((point) => !isBlank(point)));
  const fillers =
    levels.length < 3 ? [] : levelsOf(used.filter(isBlank)).filter((blank) => isFiller(blank, levels));
  if (fillers.length === 0) return new Set();
  return new Set(
    points
      .filter((point) => !point.excluded && fillers.some(({ x }) => x === point.x) && isBlank(point))
      .map(({ source }) => source),
  );
}

export function fillerWarning(rows: ReadonlySet<Row>, { x, type }: Roles): TableRemark[] {
  if (rows.size === 0) return [];
  const [first] = rows;
  return [
    warning(
      `Line ${listed(Array.from(rows, ({ line }) => line))}: a blank has ${first.cells[x.index]} in ${describeColumn(x)}, which its response belies. It was taken for a filler, and the row was not fitted.`,
      ...(type ? [] : [remedy({ type: 'none' }, 'It can be fitted all the same.')]),
    ),
  ];
}
