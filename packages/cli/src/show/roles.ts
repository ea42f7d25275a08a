import { describeColumn, describeQuantity, type Roles } from '@polycal/table';
import type { CalibrationChoices } from '@polycal/workflow';

/** Which column was taken for what. `matrices` are the files that stand in for columns of uncertainties. */
export function rolesInWords(
  roles: Roles,
  matrices: Pick<CalibrationChoices, 'covX' | 'covY' | 'reference'>,
): string {
  const { x, y, ux, uy, u, sharedUx = [], sharedUy = [], type, internalStandard, dilution, occasion } = roles;
  const parts = [
    `Stimulus x: ${describeColumn(x)}${matrices.reference ? `, converted by ${matrices.reference.name}` : ''}`,
    `response y: ${y.map(describeColumn).join(', ')}`,
    matrices.covX ? `covariance of x: ${matrices.covX.name}` : ux && `u(x): ${ux.description}`,
    matrices.covY ? `covariance of y: ${matrices.covY.name}` : uy && `u(y): ${uy.description}`,
    ...sharedUx.map(({ description }) => `shared error of x: ${description}`),
    ...sharedUy.map(({ description }) => `shared error of y: ${description}`),
    u !== uy && u && `u of a sample's reading: ${u.description}`,
    type && `row type: ${describeColumn(type)}`,
    internalStandard && `internal standard: ${describeColumn(internalStandard)}`,
    dilution && `dilution: ${describeColumn(dilution)}`,
    occasion && `occasion: ${describeColumn(occasion)}`,
    ...(roles.quantities ?? []).map(describeQuantity),
  ];
  return `${parts.filter(Boolean).join('; ')}.`;
}
