// A saved calibration as a table and flags, so that it can be corrected and fitted again.

import type { NamedQuantity } from '@polycal/fit';
import { type CalibrationJSON, type Control, type Fit, PolyCalError, type Sample } from '@polycal/fit';
import { titleOf } from '@polycal/report';
import type { Cell } from '@polycal/table';
import type { InputFile } from '@polycal/workflow';
import type { Cells } from '../sheet/cells.ts';
import { delimited } from '../sheet/write-cells.ts';
import type { FlagValue } from './flags.ts';
import { changed, type Flags, optionFor, referenceTo } from './flags.ts';
import { decimalOf, lastingOptions } from './saved-options.ts';
import { textFile, usesIn, type Work, withNewTable } from './work.ts';

/** A row of the new table, by the flag that names each column. */
interface Entry extends Omit<Control, 'y'> {
  readonly y?: Cell;
  readonly type: 'Standard' | 'QC' | 'Blank' | 'Sample';
  readonly ux?: number;
  readonly uy?: Cell;
  readonly u?: number;
  readonly shared?: readonly number[];
  readonly occasion?: string;
  readonly quantities?: readonly NamedQuantity[];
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

function entriesOf(
  { data, annotations, occasions, sharedErrors = [] }: CalibrationJSON,
  lasting: Flags,
): Entry[] {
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
      occasion: data.occasion && occasions?.names[data.occasion[i]],
      uy: data.relativeUy ? `${100 * data.relativeUy[i]}%` : uy?.[i],
      shared: sharedErrors.map(({ effects }) => effects[i]),
    }),
  );
  const left = excluded.map(
    ({ reason, ...point }): Entry => ({ ...point, type: 'Standard', excluded: { reason } }),
  );
  // A covariance matrix goes by the order of the standards in use, which a stable sort keeps.
  const ordered = [...standards, ...left].sort((a, b) => (rows ? (a.row ?? 0) - (b.row ?? 0) : 0));
  const scalesWithStandards =
    uy !== undefined && !lasting.uy && samples.every((sample) => sample.unscaledUncertainty === undefined);
  const groups = groupsOf(samples);
  return [
    ...ordered,
    ...checks.map((check): Entry => ({ ...check, type: 'QC' })),
    ...blanks.map((blank): Entry => ({ ...blank, type: 'Blank' })),
    ...samples.flatMap(
      (
        { label, readings, text = '', dilution, uncertainty, unscaledUncertainty, uncertainties, quantities },
        k,
      ) =>
        (readings.length > 0 ? readings : [text]).map(
          (y, i): Entry => ({
            type: 'Sample',
            label,
            y,
            dilution,
            group: groups?.[k],
            quantities,
            [scalesWithStandards ? 'uy' : 'u']: uncertainties
              ? (uncertainties[i] ?? undefined)
              : (uncertainty ?? unscaledUncertainty),
          }),
        ),
    ),
  ];
}

type ColumnOf = readonly [flag: string | undefined, header: string, cell: (entry: Entry) => Cell | undefined];

/** The columns that the formula takes from each sample's row, which it finds by their headers. */
function quantityColumnsOf({ annotations: { samples = [] } }: Fit): ColumnOf[] {
  return (samples[0]?.quantities ?? []).flatMap(({ name }, k): ColumnOf[] => {
    const isUncertain = samples.some(({ quantities }) => quantities?.[k].uncertainty);
    return [
      [undefined, name, ({ quantities }) => quantities && (quantities[k].value ?? '')],
      [
        undefined,
        `u(${name})`,
        ({ quantities }) => (quantities && isUncertain ? (quantities[k].uncertainty ?? 0) : undefined),
      ],
    ];
  });
}

function columnsOf(
  fit: Fit,
  { data, sharedErrors = [] }: CalibrationJSON,
  entries: readonly Entry[],
  lasting: Flags,
): ColumnOf[] {
  const all: ColumnOf[] = [
    [undefined, 'Name', ({ label }) => label],
    ['type', 'Type', ({ type }) => type],
    ['x', titleOf(fit, 'stimulus'), ({ x }) => x],
    ['y', titleOf(fit, 'response'), ({ y }) => y],
    ['ux', 'Standard uncertainty of x', ({ ux }) => ux],
    [
      'uy',
      fit.annotations.response?.unit?.includes('%') && data.relativeUy
        ? 'Relative standard uncertainty of y'
        : 'Standard uncertainty of y',
      ({ uy }) => uy,
    ],
    ['u', 'Standard uncertainty of a reading', ({ u }) => u],
    ['dilution', 'Dilution', ({ dilution }) => dilution],
    ['group', 'Replicates', ({ group }) => group],
    ['occasion', 'Occasion', ({ occasion }) => occasion],
    ...quantityColumnsOf(fit),
    ...sharedErrors.map(
      ({ variable }, k): ColumnOf => [
        variable === 'stimulus' ? 'shared-ux' : 'shared-uy',
        `Shared standard uncertainty ${k + 1}`,
        ({ shared }) => shared?.[k],
      ],
    ),
  ];
  return all.filter(
    ([flag = '', , cell]) => !(flag in lasting) && entries.some((entry) => cell(entry) !== undefined),
  );
}

/** A table as text. Every number that has a fraction gets the decimal mark. */
function written(cells: Cells, decimal: FlagValue): string {
  const marked = (cell: Cell): Cell =>
    decimal === 'comma' && (typeof cell === 'number' || /^[\d.e-]+%$/.test(cell))
      ? String(cell).replace('.', ',')
      : cell;
  return delimited(
    cells.map((line) => line.map(marked)),
    '\t',
  );
}

function matricesOf({ data }: CalibrationJSON, decimal: FlagValue): [flag: string, file: InputFile][] {
  return Object.entries({ 'cov-x': data.covX, 'cov-y': data.covY, 'cov-xy': data.covXY }).flatMap(
    ([flag, rows]) => (rows ? [[flag, textFile(`${flag}.tsv`, written(rows, decimal))]] : []),
  );
}

/** The work that fits a saved calibration again. Throws a `PolyCalError` for one that a table cannot state. */
export function copyOfSaved(fit: Fit, work: Work): Work {
  if (fit.assumptions.constraint && !fit.assumptions.constraint.point)
    throw new PolyCalError(
      'INVALID_CONSTRAINT',
      'Its constraint was set by a program, and cannot be stated on this page.',
    );
  if (fit.definition)
    throw new PolyCalError(
      'INVALID_OPTION',
      'It was defined by its coefficients, and has no standards to edit.',
    );
  if (fit.assumptions.linked)
    throw new PolyCalError(
      'INVALID_OPTION',
      'It rests on a reference, whose readings it does not keep. Open its table and that reference instead.',
    );
  const saved = fit.toJSON();
  const lasting = lastingOptions(fit, saved);
  const entries = entriesOf(saved, lasting);
  const columns = columnsOf(fit, saved, entries, lasting);
  const cells = [
    columns.map(([, header]) => header),
    ...entries.map((entry) => columns.map(([, , cell]) => cell(entry) ?? '')),
  ];
  const roles: Record<string, string[]> = {};
  for (const [j, [flag]] of columns.entries())
    if (flag) roles[flag] = [...(roles[flag] ?? []), referenceTo(j)];
  const references = Object.entries(roles).map(([flag, all]) => [
    flag,
    optionFor(flag)?.type.form === 'list' ? all : all[0],
  ]);
  const decimal = decimalOf(fit) ?? 'point';
  const matrices = matricesOf(saved, decimal);
  const flags: Flags = changed(
    {
      decimal,
      ...Object.fromEntries([...references, ...matrices.map(([flag, file]) => [flag, file.name])]),
    },
    lasting,
  );
  const fresh = withNewTable(work, work.source.file);
  return {
    ...fresh,
    ...usesIn(work),
    source: {
      file: textFile(`copy of ${work.source.file.name.replace(/\.json$/i, '')}.tsv`, written(cells, decimal)),
      edits: {},
      copyOf: { id: fit.id, internalStandard: fit.annotations.internalStandard },
    },
    flags,
    files: { ...fresh.files, ...Object.fromEntries(matrices.map(([, file]) => [file.name, file])) },
    excluded: entries.flatMap(({ excluded }, i) =>
      excluded ? [{ sheet: '', line: i + 2, ...excluded }] : [],
    ),
  };
}
