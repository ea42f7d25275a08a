import { describeColumn, type Roles } from '@polycal/table';

/** Which column was taken for what. `matrices` are the files that stand in for columns of uncertainties. */
export function rolesInWords(
  roles: Roles,
  matrices: { readonly covX?: string; readonly covY?: string },
): string {
  const { x, y, ux, uy, u, sharedUx = [], sharedUy = [] } = roles;
  const parts = [
    `Stimulus x: ${describeColumn(x)}`,
    `response y: ${y.map(describeColumn).join(', ')}`,
    matrices.covX ? `covariance of x: ${matrices.covX}` : ux && `u(x): ${ux.description}`,
    matrices.covY ? `covariance of y: ${matrices.covY}` : uy && `u(y): ${uy.description}`,
    ...sharedUx.map(({ description }) => `shared error of x: ${description}`),
    ...sharedUy.map(({ description }) => `shared error of y: ${description}`),
    u !== uy && u && `u of a sample's reading: ${u.description}`,
  ];
  return `${parts.filter(Boolean).join('; ')}.`;
}
