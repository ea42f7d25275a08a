import type { Column } from '@polycal/table';
import { OPTIONS } from '@polycal/workflow';
import { columnFor, type FlagChanges, optionFor, referenceTo, textsOf } from '../work/flags.ts';
import type { Outcome } from './outcome.ts';

/** What a column can be taken for, by the flag that names it. */
export const ROLES: ReadonlyMap<Role, string> = new Map(
  Object.values(OPTIONS).flatMap(({ flag, role }) => (role ? [[flag, role]] : [])),
);

/** The flag of an option that names a column, or `''` for a column that has no role. */
export type Role = string;

const FLAGS = [...ROLES.keys()];

/** The role of each column: as they were found, or else as far as they were chosen. */
export function rolesOf({ table, items, method }: Outcome): Role[] {
  const columns = table?.columns ?? [];
  const found = items.find(({ selection }) => selection)?.selection?.roles;
  const chosen = (flag: string): (Column | undefined)[] =>
    textsOf(method?.flags[flag]).map((text) => columnFor(text, columns));
  const own: Partial<Record<Role, readonly (Column | undefined)[]>> = found
    ? { x: [found.x], y: found.y, ux: [found.ux?.column], uy: [found.uy?.column], type: [found.type] }
    : {};
  return columns.map(
    ({ index }) =>
      FLAGS.find((flag) => (own[flag] ?? chosen(flag)).some((column) => column?.index === index)) ?? '',
  );
}

/** The column that had the role takes the one given up, so x and y swap in one step. There may be several responses. */
function reassigned(roles: readonly Role[], index: number, role: Role): Role[] {
  const swaps = role !== '' && (role !== 'y' || roles[index] === 'x');
  const holder = swaps ? roles.indexOf(role) : -1;
  return roles.map((old, j) => (j === index ? role : j === holder ? roles[index] : old));
}

/** The flags that give a column a role, and keep the others as they stand. */
export function flagsForRole(roles: readonly Role[], index: number, role: Role): FlagChanges {
  const next = reassigned(roles, index, role);
  const inUse = FLAGS.filter((flag) => roles.includes(flag) || next.includes(flag));
  return Object.fromEntries(
    inUse.map((flag) => {
      const references = next.flatMap((each, j) => (each === flag ? [referenceTo(j)] : []));
      if (references.length > 0)
        return [flag, optionFor(flag)?.type.form === 'list' ? references : references[0]];
      // These would be found again by their names.
      return [flag, ['ux', 'uy', 'type'].includes(flag) ? 'none' : undefined];
    }),
  );
}
