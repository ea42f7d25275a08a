// A column of stimuli that holds the readings of a reference instrument.

import type { ChainLink } from '@polycal/fit';
import { AbsUncertainty, type Estimate, type Fit, PolyCalError } from '@polycal/fit';
import type { ControlRow, StandardPoint, StandardSelection, TableRemark } from '@polycal/table';
import { exclusionOf } from '../method/remedies.ts';
import { withRemarks } from './with-remarks.ts';

/** The calibration of a reference, as it is used for one table. */
export interface Reference {
  readonly fit: Fit;
  /** The name of its file. */
  readonly name: string;
  /** A name for the occasion on which all its readings were taken, which no other table has. */
  readonly occasion: string;
}

/** A standard whose stimulus is the result of a reference. */
export interface ReferencedPoint extends StandardPoint {
  readonly stimulus?: Estimate;
}

/** The reference, and then those that it rests on. */
export const chainOf = ({ fit: { id, annotations }, name }: Reference): ChainLink[] => [
  { id, name, facts: annotations.facts ?? [] },
  ...(annotations.chain ?? []),
];

function stimulusOf({ fit, occasion }: Reference, { x, ux, row, source }: StandardPoint): Estimate {
  try {
    if (ux === undefined && fit.assumptions.knowsScatter) return fit.stimulusFromReadings([x], { occasion });
    return fit.stimulus(new AbsUncertainty(x, ux ?? 0), { occasion });
  } catch (error) {
    if (!(error instanceof PolyCalError)) throw error;
    throw new PolyCalError(
      error.code,
      `Line ${source.line} (row ${row}): the reference cannot convert its reading. ${error.message}`,
      {
        remedies: [exclusionOf(row, 'The standard can be left out.')],
      },
    );
  }
}

/** A standard that is left out stays on record if the reference leads to its stimulus at all. */
function convertedPoints(
  reference: Reference,
  { points, roles: { sharedUx = [] } }: StandardSelection,
): ReferencedPoint[] {
  // The replicates in one row were read against one reading of the reference.
  const byRow = new Map<number, Estimate>();
  return points.flatMap((point): ReferencedPoint[] => {
    if (point.excluded) {
      const [x] = reference.fit.stimulusBatch([point.x], 0, { extrapolate: true }).values;
      return Number.isNaN(x) ? [] : [{ ...point, x }];
    }
    const stimulus = byRow.get(point.row) ?? stimulusOf(reference, point);
    byRow.set(point.row, stimulus);
    const shared = point.shared?.map((effect, k) => sharedUx[k]?.at(point.source, stimulus.value) ?? effect);
    return [{ ...point, x: stimulus.value, ux: undefined, shared, stimulus }];
  });
}

function convertedControl({ fit }: Reference, control: ControlRow): ControlRow {
  if (control.x === undefined) return control;
  const [x] = fit.stimulusBatch([control.x], 0).values;
  if (!Number.isNaN(x)) return { ...control, x };
  throw new PolyCalError(
    'OUT_OF_RANGE',
    `Row ${control.row}: the reading ${control.x} is outside the calibrated range of the reference.`,
  );
}

function remarksOn({ fit, name }: Reference, { roles }: StandardSelection): TableRemark[] {
  const { unit } = fit.annotations.response ?? {};
  const remarks: TableRemark[] = fit.warnings
    .filter(({ code }) => code !== 'ILL_CONDITIONED_POWER_FORM')
    .map(({ code }) => ({
      kind: 'warning',
      message: `The reference, ${name}, has the warning ${code}.`,
      remedies: [],
    }));
  if (fit.annotations.acceptance?.passed === false)
    remarks.push({
      kind: 'warning',
      message: `The run that calibrated the reference, ${name}, was rejected.`,
      remedies: [],
    });
  if (unit && roles.x.unit && unit.normalize('NFKC') !== roles.x.unit.normalize('NFKC'))
    remarks.push({
      kind: 'warning',
      message: `The reference's readings are in ${roles.x.unit}, but it was calibrated in ${unit}. Units are not converted.`,
      remedies: [],
    });
  if (!roles.ux && !fit.assumptions.knowsScatter && roles.uy)
    remarks.push({
      kind: 'note',
      message:
        'The calibration of the reference does not tell how its readings scatter, so they are taken as exact.',
      remedies: [{ method: {}, asks: ['ux'], reason: 'If you know their uncertainty, give it.' }],
    });
  return remarks;
}

/** A selection whose stimuli are what a reference makes of the readings in their column. */
export function withReference(selection: StandardSelection, reference: Reference): StandardSelection {
  const { roles, checks, blanks, unread } = selection;
  const converted = (rows: readonly ControlRow[] | undefined): ControlRow[] | undefined =>
    rows?.map((row) => convertedControl(reference, row));
  const { name = '', unit } = reference.fit.annotations.stimulus ?? {};
  return withRemarks(
    {
      ...selection,
      roles: { ...roles, x: { ...roles.x, name, unit } },
      points: convertedPoints(reference, selection),
      checks: converted(checks),
      blanks: converted(blanks),
      unread: converted(unread),
    },
    remarksOn(reference, selection),
  );
}
