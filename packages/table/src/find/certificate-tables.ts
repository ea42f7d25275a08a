import { listed, quoted } from '../contract/error.ts';
import { asking, note, withNotes } from '../contract/remark.ts';
import type { Table } from '../contract/table.ts';
import type { Grid } from '../grid/grid.ts';
import { columnsOf } from '../table/layout.ts';
import { severalTables, tableCalled } from './choose.ts';
import type { Found } from './found.ts';

type Certificate = NonNullable<Grid['certificate']>;

/** The tables of a certificate, which need not be looked for. */
export function certificateTables({ lists, facts }: Certificate): Found[] {
  return lists.map(({ heading, header, rows }, k) => {
    const columns = columnsOf(
      { header, units: undefined, width: header.cells.length },
      rows,
      undefined,
      '.',
      [],
    );
    const lines = [header.line, rows[rows.length - 1].line] as const;
    const table = { columns, separator: undefined, rows, facts, ...withNotes([]) };
    return {
      sheet: undefined,
      number: k + 1,
      heading,
      lines,
      table,
      above: [],
      from: lines[0],
      to: lines[1],
      headerLine: header.line,
      labelled: false,
    };
  });
}

/** The list that was asked for, or the only one among the certificate's results. Those among its conditions are read only when asked for. */
export function certificateTable(
  grid: Grid,
  certificate: Certificate,
  wanted: string | number | undefined,
): Table {
  const tables = certificateTables(certificate);
  const results = tables.filter((_, k) => !certificate.lists[k].isCondition);
  if (wanted === undefined && results.length !== 1) throw severalTables(tables);
  const { table, number, heading } = wanted === undefined ? results[0] : tableCalled(tables, wanted);
  const others = tables
    .filter((other) => other.number !== number)
    .map((other) => `${other.number} ${quoted(other.heading.slice(-57))}`);
  const which = note(
    `Read list ${number} of the certificate, ${quoted(heading.slice(-57))}. It also has ${listed(others)}.`,
    asking(['table'], 'If this is not the right one, choose another.'),
  );
  return { ...table, ...withNotes([...grid.remarks, ...(others.length > 0 ? [which] : [])]) };
}
