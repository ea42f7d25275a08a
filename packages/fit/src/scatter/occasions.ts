import { dot } from '@polycal/linalg';
import { chebyshev, type Series } from '@polycal/series';
import type { Caution } from '../cautious/caution.ts';
import { shapeDoubt } from '../cautious/scatter-shape.ts';
import { equallyWeighted } from '../occasions/equal-weights.ts';
import type { Occasions } from '../occasions/occasions.ts';
import type { Data, OccasionsOfPoints } from '../problem/data.ts';
import { reweighted } from '../problem/data.ts';
import { allowanceErrors, LEAST_DOF } from './cautious.ts';
import type { VariancePart } from './effective-dof.ts';
import { dofOfHalfWidths, welchDof } from './effective-dof.ts';
import { shapeLaw, statedLaw } from './laws.ts';
import type { ScatterError, ScatterModel } from './model.ts';

/** With no more occasions than this, their degrees of freedom are too few for Welch–Satterthwaite. */
const FEW = 3;

/** What the model needs of a calibration, besides what its occasions showed. */
interface Fitted {
  readonly data: Data;
  readonly caution: Caution | undefined;
  readonly series: Series;
  readonly factor: readonly (readonly number[])[];
}

const scaled = (curves: readonly (readonly number[])[], by: number): number[][] =>
  curves.map((curve) => curve.map((term) => term * by + 0));

/** The scatter of a fit over occasions: each shifts the whole curve, and a reading comes from a new one. */
export function occasionScatter(
  { data: stated, caution, series, factor }: Fitted,
  ofPoints: OccasionsOfPoints,
  occasions: Occasions,
): ScatterModel {
  const { names, scale, own, withinDof, between, levelMisfit, levelDof, allowance } = occasions;
  const count = names.length;
  const { uy, shape } = caution ?? {};
  // What the levels miss by may be the curve's shape, which a cautious fit lets a sample miss by too.
  const missed = caution ? levelMisfit / caution.replicates : 0;
  const shared = occasions.shared + missed;
  const errors: ScatterError[] = [
    { label: 'differences between occasions', parts: between, ofCoefficients: true },
    {
      label: 'misfit of the levels',
      parts: levelMisfit > 0 ? scaled(factor, Math.sqrt(levelMisfit)) : [],
      ofCoefficients: true,
    },
  ];
  return {
    data: equallyWeighted(uy ? reweighted(stated, Float64Array.from(uy)) : stated, ofPoints),
    scale,
    dof: count - 1,
    law: shape ? shapeLaw(shape) : statedLaw(stated),
    size: { shared, own },
    errors: [...errors.filter(({ parts }) => parts.length > 0), ...allowanceErrors(allowance)],
    newOccasion: scaled(between, Math.sqrt(count)),
    isUniform: false,
    enlargesStated: !stated.estimated && stated.responseErrors !== undefined,
    ofMean: (weight, readings) => ({
      uncertainty: Math.sqrt((shared + own / readings) / weight),
      within: (shared - missed + own / readings) / weight,
      isNew: true,
    }),
    dofAt(x, reading, curveVariance) {
      const basis = chebyshev.values(x, series.degree, series.domain);
      const varianceOf = (curves: readonly (readonly number[])[]): number =>
        curves.reduce((sum, curve) => sum + dot(curve, basis) ** 2, 0);
      const ofExcess = varianceOf(between);
      const ofJackknife = scale * scale * varianceOf(factor) + ofExcess;
      // The misfit of the levels is the excess of a mean square, on which the scatter that it exceeds then rests as well.
      const ofExceeded = levelMisfit > 0 ? ofJackknife - ofExcess : 0;
      const ofLevels =
        Math.max(0, curveVariance() - ofJackknife + reading.uncertainty ** 2 - reading.within) + ofExceeded;
      // A new occasion rests on the jackknife too, and takes with it the part of the reading's scatter that a curve of its own would.
      const rest = ofJackknife - ofExceeded + (reading.isNew ? count * ofExcess + reading.within : 0);
      const ofOccasions = Math.min(rest, reading.isNew ? (1 + count) * ofJackknife : ofJackknife);
      const ofShape = shape ? shapeDoubt(shape, x) / 2 : 0;
      const parts: VariancePart[] = [
        [ofOccasions, count - 1],
        [ofLevels, Math.max(LEAST_DOF, levelDof || withinDof)],
        [rest - ofOccasions, Math.max(LEAST_DOF, 1 / ((withinDof && 1 / withinDof) + ofShape))],
      ];
      if (!(rest + ofLevels > 0)) return count - 1;
      return Math.max(LEAST_DOF, count > FEW ? welchDof(parts) : dofOfHalfWidths(parts));
    },
  };
}
