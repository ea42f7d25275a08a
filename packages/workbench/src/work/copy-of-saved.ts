// A saved calibration as a table and flags, so that it can be corrected and fitted again.
import { type CalibrationJSON, type Control, type Fit, PolyCalError, type Sample } from '@polycal/fit';
import { titleOf } from '@polycal/report';
import type { Cell } from '@polycal/table';
import { type InputFile, Method } from '@polycal/workflow';
import { delimited } from '../sheet/write-cells.ts';
import { changed, type FlagChanges, type Flags, referenceTo } from './flags.ts';
import { NO_WORK, textFile, type Work } from './work.ts';

/** A row of the new table, by the flag that names each column. */
interface Entry extends Control {
  readonly type: 'Standard' | 'QC' | 'Blank' | 'Sample';
  readonly ux?: number;
  readonly uy?: number;
  readonly u?: number;
  readonly shared?: readonly number[];
  /** Rows that agree in it are replicates. */
  readonly group?: string;
  readonly excluded?: { readonly reason?: string };
}

/** If any sample has replicates, a name for each that no other has. */
function groupsOf(samples: readonly Sample[]): string[] | undefined {
  if (samples.every(({ readings }) => readings.length < 2)) return undefined;
  const areDistinct = new Set(samples.map(({ label }) => label)).size === samples.length;
  return samples.map(({ label }, k) => (areDistinct ? label : `${label} (${k + 1})`));
}

function entriesOf({ data, annotations, sharedErrors = [] }: CalibrationJSON): Entry[] {
  const { labels, rows, excluded = [], checks = [], blanks = [], samples = [] } = annotations;
  const uy = data.uy ?? data.weights?.map((weight) => weight ** -0.5);
  const standards = data.x.map(
    (x, i): Entry => ({
      type: 'Standard',
      row: rows?.[i],
      label: labels?.[i],
      x,
      y: data.y[i],
      ux: data.ux?.[i],
      uy: uy?.[i],
      shared: sharedErrors.map(({ effects }) => effects[i]),
    }),
  );
  const left = excluded.map(
    ({ reason, ...point }): Entry => ({ ...point, type: 'Standard', excluded: { reason } }),
  );
  // A covariance matrix goes by the order of the standards in use, which a stable sort keeps.
  const ordered = [...standards, ...left].sort((a, b) => (rows ? (a.row ?? 0) - (b.row ?? 0) : 0));
  const scalesWithStandards =
    uy !== undefined && samples.every((sample) => sample.unscaledUncertainty === undefined);
  const groups = groupsOf(samples);
  return [
    ...ordered,
    ...checks.map((check): Entry => ({ ...check, type: 'QC' })),
    ...blanks.map((blank): Entry => ({ ...blank, type: 'Blank' })),
    ...samples.flatMap(({ label, readings, dilution, uncertainty, unscaledUncertainty }, k) =>
      readings.map(
        (y): Entry => ({
          type: 'Sample',
          label,
          y,
          dilution,
          group: groups?.[k],
          [scalesWithStandards ? 'uy' : 'u']: uncertainty ?? unscaledUncertainty,
        }),
      ),
    ),
  ];
}

type ColumnOf = readonly [flag: string | undefined, header: string, cell: (entry: Entry) => Cell | undefined];

function columnsOf(fit: Fit, { sharedErrors = [] }: CalibrationJSON, entries: readonly Entry[]): ColumnOf[] {
  const all: ColumnOf[] = [
    [undefined, 'Name', ({ label }) => label],
    ['type', 'Type', ({ type }) => type],
    ['x', titleOf(fit, 'stimulus'), ({ x }) => x],
    ['y', titleOf(fit, 'response'), ({ y }) => y],
    ['ux', 'u(x)', ({ ux }) => ux],
    ['uy', 'u(y)', ({ uy }) => uy],
    ['u', 'u of a reading', ({ u }) => u],
    ['dilution', 'Dilution', ({ dilution }) => dilution],
    ['group', 'Replicates', ({ group }) => group],
    ...sharedErrors.map(
      ({ variable }, k): ColumnOf => [
        variable === 'stimulus' ? 'shared-ux' : 'shared-uy',
        `Shared error ${k + 1}`,
        ({ shared }) => shared?.[k],
      ],
    ),
  ];
  return all.filter(([, , cell]) => entries.some((entry) => cell(entry) !== undefined));
}

/** The flags that the saved numbers do not settle are taken from its record. */
function recordedFlags({ annotations }: Fit): FlagChanges {
  const wanted = [
    'degree',
    'max-degree',
    'score',
    'allow-non-monotonic',
    'accept',
    'limits',
    'alpha',
    'blank-u',
  ];
  const args = annotations.provenance?.options ?? [];
  const withoutMethod = args.filter((arg, i) => arg !== '--method' && args[i - 1] !== '--method');
  return Object.fromEntries(
    Object.entries(Method.fromArguments(withoutMethod).flags).filter(([flag]) => wanted.includes(flag)),
  );
}

function modelFlags(fit: Fit, { data, estimateScale = fit.scale !== null }: CalibrationJSON): FlagChanges {
  const { assumptions, annotations, transforms, domain } = fit;
  const isStated = Boolean(data.ux ?? data.uy ?? data.covX ?? data.covY ?? data.weights);
  const isWider = domain.some((end) => !data.x.includes(end) && end !== assumptions.constraint?.point?.[0]);
  return {
    ...(annotations.provenance?.options
      ? recordedFlags(fit)
      : { degree: assumptions.powers ? undefined : String(fit.degree) }),
    weights: data.weightRule,
    cautious: assumptions.cautious || undefined,
    'estimate-scale': (isStated && estimateScale) || undefined,
    'transform-x': transforms.stimulus?.name,
    'transform-y': transforms.response?.name,
    powers: assumptions.powers?.join(),
    through: assumptions.constraint?.point?.join(),
    domain: isWider ? domain.join() : undefined,
    coverage: annotations.coverage?.toString(),
    extrapolate: annotations.extrapolate || undefined,
    record: annotations.facts?.map(({ key, value }) => `${key}=${value}`),
  };
}

function matricesOf({ data }: CalibrationJSON): [flag: string, file: InputFile][] {
  return Object.entries({ 'cov-x': data.covX, 'cov-y': data.covY, 'cov-xy': data.covXY }).flatMap(
    ([flag, rows]) => (rows ? [[flag, textFile(`${flag}.csv`, delimited(rows, ','))]] : []),
  );
}

/** Throws `INVALID_CONSTRAINT` for a constraint that only a program can state. */
export function copyOfSaved(fit: Fit, name: string): Work {
  if (fit.assumptions.constraint && !fit.assumptions.constraint.point)
    throw new PolyCalError(
      'INVALID_CONSTRAINT',
      'Its constraint was set by a program, and cannot be stated on this page.',
    );
  const saved = fit.toJSON();
  const entries = entriesOf(saved);
  const columns = columnsOf(fit, saved, entries);
  const cells = [
    columns.map(([, header]) => header),
    ...entries.map((entry) => columns.map(([, , cell]) => cell(entry) ?? '')),
  ];
  const roles: Record<string, string[]> = {};
  for (const [j, [flag]] of columns.entries())
    if (flag) roles[flag] = [...(roles[flag] ?? []), referenceTo(j)];
  const references = Object.entries(roles).map(([flag, all]) => [
    flag,
    /^(?:y|shared-.*)$/.test(flag) ? all : all[0],
  ]);
  const matrices = matricesOf(saved);
  const flags: Flags = changed(
    {
      decimal: 'point',
      ...Object.fromEntries([...references, ...matrices.map(([flag, file]) => [flag, file.name])]),
    },
    modelFlags(fit, saved),
  );
  return {
    ...NO_WORK,
    source: {
      file: textFile(`copy of ${name.replace(/\.json$/i, '')}.tsv`, delimited(cells, '\t')),
      edits: {},
      copyOf: { id: fit.id, internalStandard: fit.annotations.internalStandard },
    },
    flags,
    files: Object.fromEntries(matrices.map(([, file]) => [file.name, file])),
    excluded: entries.flatMap(({ excluded }, i) =>
      excluded ? [{ sheet: '', line: i + 2, ...excluded }] : [],
    ),
  };
}
