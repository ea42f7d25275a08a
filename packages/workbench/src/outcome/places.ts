// Going from one sheet or table of a file to another.
import type { Column } from '@polycal/table';
import {
  changed,
  columnFor,
  type Flags,
  flagsAmong,
  isReference,
  mapTexts,
  referenceTo,
  textsOf,
} from '../work/flags.ts';
import { NO_USES, ownEntry, usesIn, type Work } from '../work/work.ts';
import { pinned } from './exclusions.ts';
import { type Outcome, sheetNameOf } from './outcome.ts';

interface Place {
  readonly sheet: string;
  /** The number of a table on the sheet, or `''` to have it found. */
  readonly table: string;
}

const keyOf = ({ sheet, table }: Place): string => JSON.stringify([sheet, table]);

/** The facts, the range and the roles belong to one table. The model is that of the whole file. */
const isOwn = (flag: string, value: Flags[string]): boolean =>
  flag === 'record' ||
  flag === 'range' ||
  textsOf(value).some((text) => isReference(text) || text === 'none');

/** The roles for a table that has not been shown yet: each goes to the column with the same header, if there is one. */
function rolesCarried(flags: Flags, from: readonly Column[], to: readonly Column[]): Flags {
  return mapTexts(
    flagsAmong(flags, (flag) => flag !== 'record' && flag !== 'range'),
    (text) => {
      if (!isReference(text)) return text;
      const old = columnFor(text, from);
      const alike = to.filter(({ header }) => header === old?.header);
      const column =
        alike.find(({ index }) => index === old?.index) ?? (alike.length === 1 ? alike[0] : undefined);
      return column ? referenceTo(column.index) : '';
    },
  );
}

/** The work at another place. What belongs to the table that is left is put by, and comes back with it. */
export function withTableAt(given: Work, outcome: Outcome, place: Place): Work {
  const work = pinned(given, outcome);
  const here = { sheet: sheetNameOf(outcome), table: textsOf(work.flags.table)[0] ?? '' };
  const own = flagsAmong(work.flags, isOwn);
  const there = outcome.everyTable?.find(
    ({ sheet = '', number }) =>
      sheet === place.sheet && (place.table === '' || place.table === String(number)),
  );
  const { flags, ...uses } = ownEntry(work.parked, keyOf(place)) ?? {
    ...NO_USES,
    flags: rolesCarried(own, outcome.table?.columns ?? [], there?.table.columns ?? []),
  };
  const ofMethod = flagsAmong(work.method?.flags ?? {}, isOwn);
  const shared = flagsAmong(work.flags, (flag) => !(flag in own));
  return {
    ...work,
    ...NO_USES,
    ...uses,
    flags: changed(
      { ...ofMethod, ...shared, ...flags },
      { ...place, sheet: (outcome.sheets?.length ?? 0) > 1 ? place.sheet : undefined },
    ),
    parked: { ...work.parked, [keyOf(here)]: { ...usesIn(work), flags: own } },
  };
}
