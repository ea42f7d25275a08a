import {
  type Certified,
  type CertifiedList,
  type CertifiedQuantity,
  DccError,
  readCertificate,
} from '@polycal/dcc';
import { CERTIFIED } from '../cell/names.ts';
import { TableError } from '../contract/error.ts';
import { requireWithin } from '../contract/limits.ts';
import { note, warning } from '../contract/remark.ts';
import type { Cell, Layout, Row } from '../contract/table.ts';
import type { Grid } from './grid.ts';

/** A pure number gets the unit 1, so that brackets in a name are not taken for a unit. */
const headerOf = ({ name, unit }: CertifiedQuantity): string =>
  unit || /[)\]/]/.test(name) ? `${name.slice(0, 120)} (${unit || 1})` : name;

function cellsOf({ reference, measured }: CertifiedList): Cell[][] {
  const columns = [
    [headerOf(reference), reference.values],
    [headerOf(measured), measured.values],
    [CERTIFIED.x, reference.uncertainties],
    [CERTIFIED.y, measured.uncertainties],
  ] as const;
  const stated = columns.flatMap(([header, values]) => (values ? [[header, ...values]] : []));
  return stated[0].map((_, i) => stated.map((column) => column[i]));
}

function factsOf({ identifier, dates: { begin, end, issue } }: Certified): NonNullable<Layout['facts']> {
  const all = { certificate: identifier, date: end, begun: begin === end ? '' : begin, issued: issue };
  return Object.entries(all).flatMap(([key, value]) => (value ? [{ key, value }] : []));
}

function certificateIn(bytes: Uint8Array): Certified {
  try {
    return readCertificate(bytes);
  } catch (error) {
    if (!(error instanceof DccError)) throw error;
    throw new TableError(error.code === 'LIMIT_EXCEEDED' ? error.code : 'UNREADABLE_FILE', error.message);
  }
}

/** A certificate as a sheet, on which each of its lists has a title, a header and its rows. */
export function certificateGrid(bytes: Uint8Array): Grid {
  const certificate = certificateIn(bytes);
  const { problems, isSigned } = certificate;
  if (
    certificate.lists.every(({ isCondition }) => isCondition) &&
    (problems.length > 0 || certificate.lists.length === 0)
  )
    throw new TableError(
      'NO_DATA',
      problems[0] ??
        'The certificate has no list of reference values with measured values or errors, marked as basic_referenceValue, basic_measuredValue or basic_measurementError.',
    );
  const rows: Row[] = [];
  const lists = certificate.lists.map((list) => {
    const start = (rows.at(-1)?.line ?? -1) + 2;
    const own = [[list.heading || 'Results'], ...cellsOf(list)].map((cells, i) => ({
      line: start + i,
      cells,
    }));
    requireWithin(rows.length + own.length, 'rows', 'rows');
    for (const row of own) rows.push(row);
    return { heading: list.heading, header: own[1], rows: own.slice(2), isCondition: list.isCondition };
  });
  const remarks = [
    note(
      isSigned
        ? "The certificate's signature was not checked."
        : 'The certificate has no signature, and none would have been checked.',
    ),
    ...problems.slice(0, 10).map((problem) => warning(problem)),
  ];
  return { rows, separator: undefined, remarks, certificate: { lists, facts: factsOf(certificate) } };
}
