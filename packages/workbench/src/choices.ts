import type { WeightRule } from '@polycal/fit';
import type { DecimalMark, Roles, StandardChoices } from '@polycal/table';

export type Role = '' | 'x' | 'y' | 'ux' | 'uy';

/** The state of the controls. */
export interface Choices {
  /** For each column. Undefined until one is changed, while they are found from the table. */
  readonly roles?: readonly Role[];
  readonly excluded: readonly number[];
  readonly where: string;
  readonly sheet: string;
  readonly decimal: DecimalMark | '';
  readonly degree: string;
  readonly weights: WeightRule | '';
  readonly uy: string;
  readonly estimateScale: boolean;
  readonly constraint: '' | 'origin' | 'point';
  readonly point: string;
}

export const DEFAULTS: Choices = {
  excluded: [],
  where: '',
  sheet: '',
  decimal: '',
  degree: '',
  weights: '',
  uy: '',
  estimateScale: false,
  constraint: '',
  point: '0,0',
};

export function rolesOf(found: Roles | undefined, columns: number): Role[] {
  const roles = new Array<Role>(columns).fill('');
  if (!found) return roles;
  roles[found.x.index] = 'x';
  for (const { index } of found.y) roles[index] = 'y';
  if (found.ux?.column) roles[found.ux.column.index] = 'ux';
  if (found.uy?.column) roles[found.uy.column.index] = 'uy';
  return roles;
}

/** Gives a column a role. The column that had it takes the one given up, so x and y swap in one step. */
export function reassigned(roles: readonly Role[], index: number, role: Role): Role[] {
  const swaps = role !== '' && (role !== 'y' || roles[index] === 'x');
  const holder = swaps ? roles.indexOf(role) : -1;
  return roles.map((old, j) => (j === index ? role : j === holder ? roles[index] : old));
}

export function standardChoicesOf({ roles, excluded, where, uy }: Choices): StandardChoices {
  const having = (role: Role): string[] =>
    roles?.flatMap((given, j) => (given === role ? [String(j + 1)] : [])) ?? [];
  const fallback = roles && 'none';
  // Here a whole number is always an amount, never a column.
  const typed = /^\d+$/.test(uy.trim()) ? `${uy.trim()}.0` : uy.trim();
  return {
    x: having('x')[0],
    y: having('y'),
    ux: having('ux')[0] ?? fallback,
    uy: typed || (having('uy')[0] ?? fallback),
    where: where.trim() ? [where] : [],
    exclude: excluded,
  };
}

/** The arguments with which `polycal fit` repeats these choices. */
export function flagsOf(choices: Choices): string[] {
  const { x, y = [], ux, uy, where = [] } = standardChoicesOf(choices);
  const valued = {
    x,
    ux,
    uy,
    where: where[0],
    exclude: choices.excluded.join(','),
    sheet: choices.sheet,
    decimal: choices.decimal,
    degree: choices.degree,
    weights: choices.weights,
    through: choices.constraint === 'point' && choices.point,
  };
  return [
    ...y.flatMap((column) => ['--y', column]),
    ...Object.entries(valued).flatMap(([flag, value]) => (value ? [`--${flag}`, value] : [])),
    ...(choices.constraint === 'origin' ? ['--through-origin'] : []),
    ...(choices.estimateScale ? ['--estimate-scale'] : []),
  ];
}
