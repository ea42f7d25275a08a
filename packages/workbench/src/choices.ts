import type { TransformName, WeightRule } from '@polycal/fit';
import type { DecimalMark, Roles, StandardChoices } from '@polycal/table';
import type { InputFile } from '@polycal/workflow';

export type Role = '' | 'x' | 'y' | 'ux' | 'uy';

/** The state of the controls. */
export interface Choices {
  /** For each column. Undefined until one is changed, while they are found from the table. */
  readonly roles?: readonly Role[];
  readonly excluded: readonly number[];
  readonly where: string;
  readonly sheet: string;
  readonly table: string;
  readonly range: string;
  readonly fillDown: string;
  readonly layout?: InputFile;
  readonly amounts?: InputFile;
  readonly decimal: DecimalMark | '';
  readonly degree: string;
  readonly transformX: TransformName | '';
  readonly transformY: TransformName | '';
  readonly powers: string;
  readonly weights: WeightRule | '';
  readonly uy: string;
  readonly sharedUx: string;
  readonly sharedUy: string;
  readonly u: string;
  readonly cautious: boolean;
  readonly estimateScale: boolean;
  readonly constraint: '' | 'origin' | 'point';
  readonly point: string;
}

export const DEFAULTS: Choices = {
  excluded: [],
  where: '',
  sheet: '',
  table: '',
  range: '',
  fillDown: '',
  decimal: '',
  degree: '',
  transformX: '',
  transformY: '',
  powers: '',
  weights: '',
  uy: '',
  sharedUx: '',
  sharedUy: '',
  u: '',
  cautious: false,
  estimateScale: false,
  constraint: '',
  point: '0,0',
};

export function rolesOf(found: Roles | undefined, columns: number): Role[] {
  const roles = new Array<Role>(columns).fill('');
  if (!found) return roles;
  // Amounts from another file stand beyond the table's own columns.
  if (found.x.index < columns) roles[found.x.index] = 'x';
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

/** Here a whole number is always an amount, never a column. */
const amountOf = (typed: string): string => (/^\d+$/.test(typed.trim()) ? `${typed.trim()}.0` : typed.trim());

const amountsOf = (typed: string): string[] => typed.split(';').map(amountOf).filter(Boolean);

export const powersOf = ({ powers }: Choices): number[] | undefined => powers.match(/[^\s,;]+/g)?.map(Number);

export function standardChoicesOf({
  roles,
  excluded,
  where,
  uy,
  sharedUx,
  sharedUy,
  u,
}: Choices): Omit<StandardChoices, 'amounts'> {
  const having = (role: Role): string[] =>
    roles?.flatMap((given, j) => (given === role ? [String(j + 1)] : [])) ?? [];
  const fallback = roles && 'none';
  return {
    x: having('x')[0],
    y: having('y'),
    ux: having('ux')[0] ?? fallback,
    uy: amountOf(uy) || (having('uy')[0] ?? fallback),
    sharedUx: amountsOf(sharedUx),
    sharedUy: amountsOf(sharedUy),
    u: amountOf(u) || undefined,
    where: where.trim() ? [where] : [],
    exclude: excluded,
  };
}

/** The arguments with which `polycal fit` repeats these choices. */
export function flagsOf(choices: Choices): string[] {
  const { x, y = [], ux, uy, u, sharedUx = [], sharedUy = [], where = [] } = standardChoicesOf(choices);
  const valued = {
    x,
    ux,
    uy,
    u,
    where: where[0],
    exclude: choices.excluded.join(','),
    sheet: choices.sheet,
    table: choices.table,
    range: choices.range,
    'fill-down': choices.fillDown,
    layout: choices.layout?.name,
    amounts: choices.amounts?.name,
    decimal: choices.decimal,
    degree: choices.degree,
    'transform-x': choices.transformX,
    'transform-y': choices.transformY,
    powers: powersOf(choices)?.join(),
    weights: choices.weights,
    through: choices.constraint === 'point' && choices.point,
  };
  return [
    ...y.flatMap((column) => ['--y', column]),
    ...Object.entries(valued).flatMap(([flag, value]) => (value ? [`--${flag}`, value] : [])),
    ...(choices.constraint === 'origin' ? ['--through-origin'] : []),
    ...sharedUx.flatMap((amount) => ['--shared-ux', amount]),
    ...sharedUy.flatMap((amount) => ['--shared-uy', amount]),
    ...(choices.cautious ? ['--cautious'] : []),
    ...(choices.estimateScale ? ['--estimate-scale'] : []),
  ];
}
