// What to try when a table has no columns of stimuli and responses, since it holds them in some other way.

import { amountsOfStandards } from '../cell/amount.ts';
import { folded } from '../cell/folded.ts';
import { isRecognised, splitUnit } from '../cell/names.ts';
import { parseNumber } from '../cell/number.ts';
import { rowTypeOf } from '../cell/row-type.ts';
import type { TableRemedy } from '../contract/remark.ts';
import { asking, remedy } from '../contract/remark.ts';
import type { Cell, Column, Table } from '../contract/table.ts';
import { describeColumn, referenceTo } from '../table/cells.ts';
import { SAMPLED_ROWS } from '../table/header.ts';
import { valueColumns } from './candidates.ts';

const GIVE_AMOUNTS: TableRemedy = /* @__PURE__ */ asking(
  ['amounts'],
  "If the standards' amounts are in another file, give it.",
);

const TRANSPOSE = /* @__PURE__ */ remedy(
  { transpose: true },
  'The standards may stand side by side, each in a column.',
);

/** A table that stands on its side has a row for each of a few quantities. */
const MOST_QUANTITIES = 30;

/** Whether each column of numbers is one standard, with its amount above it, or else says that it is a sample. */
export function isHeadedByAmounts({ columns, rows }: Table): boolean {
  const values = valueColumns(columns).filter(
    ({ name }) => !/^(?:rep|replicate|trial|run|reading)$/i.test(name),
  );
  const places: ((column: Column) => Cell | undefined)[] = [
    ({ heading }) => heading,
    ({ header }) => header,
    ({ unit }) => unit,
    ({ index }) => rows[0]?.cells[index],
  ];
  return places.some((place) =>
    amountsOfStandards(values.map(place))?.every(
      (amount, j) => amount || rowTypeOf(values[j].header) === 'sample',
    ),
  );
}

/** Whether the first column names the rows as a header would, or else the first row has no names and is in order, as stimuli are. */
function hasQuantitiesAsRows({ columns, rows }: Table, named: readonly string[]): boolean {
  const numeric = columns.filter((column) => column.numeric);
  if (rows.length > MOST_QUANTITIES || numeric.length < 3) return false;
  const side = columns.filter(({ index }) => index < numeric[0].index);
  const names = side.flatMap(({ header, index }) => [
    header,
    ...rows.map(({ cells }) => String(cells[index] ?? '')),
  ]);
  const isAskedFor = (name: string): boolean =>
    named.some((wanted) => [name, splitUnit(name).name].some((each) => folded(each) === folded(wanted)));
  if (names.some((name) => isRecognised(name) || isAskedFor(name))) return true;

  const first = numeric
    .map(({ index, decimal }) => parseNumber(rows[0].cells[index] ?? '', decimal))
    .filter(Number.isFinite);
  const steps = first
    .slice(1)
    .map((value, k) => Math.sign(value - first[k]))
    .filter(Boolean);
  return (
    rows.length === 2 &&
    numeric.every(({ header }) => header === '') &&
    steps.length >= 2 &&
    steps.every((step) => step === steps[0])
  );
}

/** The remedy of reading a table's columns as rows, if it seems to need that. `named` are the columns that were asked for. */
export const transposeRemedies = (table: Table, named: readonly string[]): TableRemedy[] =>
  !table.transposed && !table.plate && (isHeadedByAmounts(table) || hasQuantitiesAsRows(table, named))
    ? [TRANSPOSE]
    : [];

/** The remedies for standards that have no column of numbers for their stimulus. */
export function amountRemedies({ columns, rows }: Table): TableRemedy[] {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const named = columns.find(
    ({ index, numeric }) => !numeric && amountsOfStandards(sample.map(({ cells }) => cells[index])),
  );
  return [
    ...(named
      ? [
          remedy(
            { x: referenceTo(named) },
            `The amounts may be those in the text of ${describeColumn(named)}.`,
          ),
        ]
      : []),
    GIVE_AMOUNTS,
  ];
}
