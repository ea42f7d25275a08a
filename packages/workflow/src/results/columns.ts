import type { Result } from '@polycal/fit';
import type { Cell } from '@polycal/table';

/** What a table of samples shows beside each result. */
export interface SampleFacts {
  /** The reading, or the text that stood in its place. */
  readonly reading?: number | string;
  readonly dilution?: number;
  readonly coverageFactor?: number;
  readonly unit?: string;
}

/** One column of a table of results. */
export interface ResultColumn {
  /** The key of the column in JSON. */
  readonly key: string;
  /** The heading of the column in a spreadsheet. */
  readonly header: string;
  /** Whether the values are in the unit of the result. */
  readonly hasUnit?: boolean;
  /** Whether they are in the unit of the stimulus that a formula was applied to. */
  readonly isMeasured?: boolean;
  /** The value for one result, as JSON gives it. NaN and `null` are missing values. */
  of(result: Result): number | string | readonly string[] | null | undefined;
  /** The same, for a column whose JSON is an object. It then takes the place of `of`. */
  jsonOf?(result: Result): unknown;
  /** The value for one result, as a spreadsheet holds it. */
  cellOf(result: Result): Cell;
}

/** A file of converted readings is written as `cells` or as `json`. The `samples` of a calibration have a table of their own. */
type Form = 'cells' | 'json' | 'samples';

interface Entry extends Omit<ResultColumn, 'header' | 'of' | 'cellOf'> {
  /** The heading of the column in a spreadsheet. Default: its key. */
  readonly header?: string;
  /** The forms that have the column: always, or only if this option is given. */
  readonly in: Partial<Record<Form, true | 'budget' | 'warnings' | 'formula' | 'spec'>>;
  of(result: Result & SampleFacts): ReturnType<ResultColumn['of']>;
}

const EVERY_FORM = { cells: true, json: true, samples: true } as const;
const ON_BUDGET = { cells: 'budget', json: 'budget' } as const;

const ON_SPEC = { cells: 'spec', samples: 'spec' } as const;
const ON_FORMULA = { cells: 'formula', samples: 'formula' } as const;

const measurementOf = ({ uncertainty, modelUncertainty }: Result): number =>
  Math.sqrt(Math.max(0, (uncertainty - modelUncertainty) * (uncertainty + modelUncertainty)));

/** Every column that a table of results may have, in order. A spreadsheet gains a column only on request. */
const COLUMNS: readonly Entry[] = [
  { key: 'reading', in: { samples: true }, of: ({ reading }) => reading },
  { key: 'dilution', in: { samples: true }, of: ({ dilution }) => dilution },
  { key: 'value', hasUnit: true, in: EVERY_FORM, of: ({ value }) => value },
  { key: 'uncertainty', hasUnit: true, in: EVERY_FORM, of: ({ uncertainty }) => uncertainty },
  {
    key: 'U',
    hasUnit: true,
    in: { samples: true },
    of: ({ uncertainty, coverageFactor: k }) => k && k * uncertainty,
  },
  { key: 'k', in: { samples: true }, of: ({ coverageFactor }) => coverageFactor },
  { key: 'dof', in: { json: true }, of: ({ dof }) => dof },
  { key: 'low', hasUnit: true, in: EVERY_FORM, of: ({ low }) => low },
  { key: 'high', hasUnit: true, in: EVERY_FORM, of: ({ high }) => high },
  { key: 'unit', in: { samples: true }, of: ({ unit }) => unit },
  { key: 'status', in: EVERY_FORM, of: ({ status }) => status },
  { key: 'side', in: { json: true, samples: true }, of: ({ side }) => side },
  {
    key: 'conformity',
    in: { ...ON_SPEC, json: 'spec' },
    of: ({ conformity }) => conformity?.verdict,
    jsonOf: ({ conformity }) => conformity,
  },
  { key: 'probability', in: ON_SPEC, of: ({ conformity }) => conformity?.probability },
  {
    key: 'measured',
    isMeasured: true,
    in: { ...ON_FORMULA, json: 'formula' },
    of: ({ measured }) => measured?.value,
    jsonOf: ({ measured }) => measured,
  },
  {
    key: 'measuredUncertainty',
    header: 'measured uncertainty',
    isMeasured: true,
    in: ON_FORMULA,
    of: ({ measured }) => measured?.uncertainty,
  },
  {
    key: 'modelUncertainty',
    header: 'model uncertainty',
    hasUnit: true,
    in: ON_BUDGET,
    of: ({ modelUncertainty }) => modelUncertainty,
  },
  {
    key: 'measurementUncertainty',
    header: 'measurement uncertainty',
    hasUnit: true,
    in: ON_BUDGET,
    of: measurementOf,
  },
  { key: 'warnings', in: { ...EVERY_FORM, cells: 'warnings' }, of: ({ warnings }) => warnings },
];

/** A value as a spreadsheet holds it. A list is its items with spaces between them. */
function asCell(value: ReturnType<ResultColumn['of']>): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  return value?.join(' ') ?? '';
}

/** The columns that polycal writes for results in this form, given the options that ask for more. */
export function resultColumns(
  form: 'cells' | 'json' | 'samples',
  asked: {
    readonly budget?: boolean;
    readonly warnings?: boolean;
    readonly formula?: unknown;
    readonly spec?: unknown;
  } = {},
): ResultColumn[] {
  return COLUMNS.flatMap(({ in: forms, key, header = key, of, ...rest }) => {
    const when = forms[form];
    if (!(when === true || (when && asked[when]))) return [];
    return [{ key, header, ...rest, of, cellOf: (result) => asCell(of(result)) }];
  });
}
