import type {
  Annotations,
  Control,
  DetectionLimits,
  Fit,
  Provenance,
  QuantityName,
  Sample,
} from '@polycal/fit';
import type { Column, ControlRow, Roles, StandardSelection } from '@polycal/table';
import type { MethodFlags } from '../method/check-flags.ts';
import type { CalibrationChoices } from '../options/choices.ts';
import type { Fact } from '../options/facts.ts';
import type { Reference } from './reference.ts';
import { chainOf } from './reference.ts';

/** Only a cell in the standards' own column is scaled with that column. */
function samplesOf({ roles, samples }: StandardSelection, { scale }: Fit): readonly Sample[] {
  if (scale === null || (roles.u?.column && roles.u.column === roles.uy?.column)) return samples;
  return samples.map(({ uncertainty, ...sample }) => ({ ...sample, unscaledUncertainty: uncertainty }));
}

const nameOf = ({ name, index }: Column): string => name || `column ${index + 1}`;

function responseOf({ y, internalStandard }: Roles): QuantityName {
  const name = (y.length === 1 && y[0].name) || undefined;
  if (!internalStandard) return { name, unit: y[0].unit };
  return { name: `${name ?? 'response'} / ${nameOf(internalStandard)}` };
}

const controlsOf = (rows: readonly ControlRow[] = []): Control[] | undefined =>
  rows.length > 0 ? rows.map((row) => ({ ...row, label: row.label || undefined })) : undefined;

/** The uncertainty of every reading, if one constant or percentage was given for the samples. */
function readingUncertaintyOf({
  roles: { u },
  points: [{ source }],
}: StandardSelection): Annotations['readingUncertainty'] {
  if (!u || u.column) return undefined;
  return { size: u.at(source, 1) ?? 0, relative: u.fractionAt?.(source) !== undefined };
}

/** What is needed to judge a fit: what its quantities and its points are called, and the readings that are read back. */
export function runAnnotations(selection: StandardSelection): Annotations {
  const { roles, points } = selection;
  const used = points.filter(({ excluded }) => !excluded);
  return {
    stimulus: { name: roles.x.name || undefined, unit: roles.x.unit },
    response: responseOf(roles),
    labels: roles.label && used.map(({ label }) => label),
    rows: used.map(({ row }) => row),
    excluded: points
      .filter(({ excluded }) => excluded)
      .map(({ x, y, row, label, reason }) => ({ x, y, row, label: label || undefined, reason })),

    checks: controlsOf(selection.checks),
    blanks: controlsOf(selection.blanks),
  };
}

/** What is kept with a calibration for the record. */
export interface Records {
  readonly choices: CalibrationChoices;
  readonly flags: MethodFlags;
  readonly facts: readonly Fact[] | undefined;
  readonly provenance: Provenance;
  readonly reference?: Reference;
  /** The value that picks this calibration's rows, if the table gives several. */
  readonly group?: string;
}

export const provenanceWith = (
  { provenance }: Pick<Records, 'provenance'>,
  { warnings, notes }: StandardSelection,
): Provenance => ({
  ...provenance,
  notes: [...warnings, ...notes],
});

/** All that the report of a fit needs, but for the verdict on its run. */
export function annotationsOf(
  fit: Fit,
  selection: StandardSelection,
  { choices, flags, facts, provenance, reference, group }: Records,
  limits: DetectionLimits | undefined,
): Annotations {
  const { roles, typicalInternalStandard: typical = 0 } = selection;
  return {
    group,
    ...runAnnotations(selection),
    samples: samplesOf(selection, fit),
    internalStandard: roles.internalStandard && { name: nameOf(roles.internalStandard), typical },
    limits: limits && { ...limits, alpha: choices.alpha ?? 0.05 },
    formula:
      choices.formula === undefined ? undefined : { text: choices.formula, given: choices.given ?? [] },
    spec: choices.spec,
    tolerance: choices.tolerance,
    rule: choices.rule,
    chain: reference && chainOf(reference),
    facts,
    coverage: choices.coverage,
    extrapolate: choices.extrapolate || undefined,
    readingUncertainty: readingUncertaintyOf(selection),
    options: flags,
    provenance: provenanceWith({ provenance }, selection),
  };
}
