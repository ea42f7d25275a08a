import { Fit, parseReading } from '@polycal/fit';
import type { StandardSelection, Table } from '@polycal/table';
import { type InputFile, tryCalibrate } from '@polycal/workflow';
import { type Choices, flagsOf, powersOf, standardChoicesOf } from './choices.ts';

/** An error, and the control beside which it belongs. */
export interface Problem {
  readonly at: 'data' | 'degree' | 'uncertainty' | 'constraint';
  readonly message: string;
  readonly line?: number;
}

/** As far as the data and the choices got. A saved calibration gives a fit with no table. */
export interface Outcome {
  table?: Table;
  selection?: StandardSelection;
  fit?: Fit;
  problem?: Problem;
}

/** The packages' messages name flags; here the remedy is a control. */
const REMEDIES: [RegExp, string][] = [
  [/ The candidates are .* Name the .*/s, ' Choose their roles above the columns.'],
  [/To swap them, pass --x.*/, 'To swap them, change their roles above the columns.'],
  [/To use it all the same, name it with --u./, 'To use it all the same, choose its role above the column'],
  [/pass --fill-down/, 'under "Reading options" set "Fill down" to'],
  [
    /(?:Choose one|Another is chosen) with --table(?:, which polycal inspect lists)?/,
    'Choose with "Table" under "Reading options"',
  ],
  [/Give --table/, 'Set "Table" to'],
  [/with --range/, 'as "Range" under "Reading options"'],
  [/leave it out with --exclude/, 'untick it'],
  [/Pass --layout with/, 'Under "Reading options", open as "Plate layout"'],
  [/pass it as --amounts/, 'open it as "Amounts" under "Reading options"'],
  [/Pass --decimal point.*/, 'Choose the decimal mark under "Reading options".'],
  [/pass --decimal/, 'choose the decimal mark under "Reading options"'],
  [/pass --where/, 'under "Reading options" set "Only rows where" to'],
  [/(?:Choose one with|Give) --sheet/, 'Under "Reading options", set "Sheet" to'],
  [/Leave out --weights.*/, 'Remove one of them.'],
  [/ An uncertainty is named with --ux.*/, ''],
  [/Pass --k .*/, 'Divide it by its coverage factor first.'],
  [/Leave the point out with --exclude \d+/, 'Untick that row'],
  [
    /--transform-x (\S+) --transform-y ([\w-]+)/,
    '"Transform of the stimulus" set to $1, and that of the response to $2',
  ],
  [/--transform-x ([\w-]+)/, '"Transform of the stimulus" set to $1'],
  [/--transform-y ([\w-]+)/, '"Transform of the response" set to $1'],
  [/Pass --cautious/, 'Tick "Cautious fit"'],
  [/pass --cautious/, 'tick "Cautious fit"'],
  [/--weights (\S+?)(?=\.$| )/, 'the weights $1'],
  [/with --shared-ux or --shared-uy/, 'under "Shared error"'],
  [/pass --uy with/, 'set "Uncertainty of every response" to'],
  [/pass --k with its coverage factor/, 'divide it by its coverage factor first'],
  [/, or ask to extrapolate/, ''],
  [/, or allow a non-monotonic fit/, ', or choose a degree to see it'],
];

export const inPageTerms = (message: string): string =>
  REMEDIES.reduce((text, [pattern, remedy]) => text.replace(pattern, remedy), message);

function placeOf(code: string | undefined, outcome: Outcome, choices: Choices): Problem['at'] {
  if (!outcome.selection)
    return outcome.table &&
      [choices.uy, choices.u, choices.sharedUx, choices.sharedUy].some(Boolean) &&
      (code === 'UNKNOWN_COLUMN' || code === 'INVALID_OPTION')
      ? 'uncertainty'
      : 'data';
  if (code === 'INVALID_UNCERTAINTY' || code === 'INVALID_COVARIANCE') return 'uncertainty';
  if (code === 'INVALID_CONSTRAINT') return 'constraint';
  return choices.degree || choices.powers || code !== 'TOO_FEW_POINTS' ? 'degree' : 'data';
}

/** The constraint's point, or `'unreadable'`. */
function pointOf({ constraint, point }: Choices): [number, number] | 'unreadable' | undefined {
  if (constraint === '') return undefined;
  if (constraint === 'origin') return [0, 0];
  try {
    const [x, y, ...rest] = point.split(',').map(parseReading);
    return typeof x === 'number' && typeof y === 'number' && rest.length === 0 ? [x, y] : 'unreadable';
  } catch {
    return 'unreadable';
  }
}

function failed(
  error: Error & { code?: string; line?: number },
  reached: Outcome,
  choices: Choices,
): Outcome {
  const { code, message, line } = error;
  return {
    ...reached,
    problem: { at: placeOf(code, reached, choices), message: inPageTerms(message), line },
  };
}

async function fitted(source: InputFile, choices: Choices): Promise<Outcome> {
  const point = pointOf(choices);
  const software = `${document.querySelector<HTMLMetaElement>('meta[name=generator]')?.content}, workbench`;
  const outcome = await tryCalibrate(source, {
    ...standardChoicesOf(choices),
    sheet: choices.sheet || undefined,
    table: choices.table || undefined,
    range: choices.range || undefined,
    fillDown: choices.fillDown ? [choices.fillDown] : [],
    layout: choices.layout,
    amounts: choices.amounts,
    decimal: choices.decimal || undefined,
    through: point === 'unreadable' ? undefined : point,
    degree: Number(choices.degree) || undefined,
    transformX: choices.transformX || undefined,
    transformY: choices.transformY || undefined,
    powers: powersOf(choices),
    weights: choices.weights || undefined,
    estimateScale: choices.estimateScale,
    cautious: choices.cautious,
    provenance: { options: flagsOf(choices), software },
  });
  const reached = { table: outcome.table, selection: outcome.selection };
  if (point === 'unreadable' && reached.selection) {
    const message = 'Give the point as two numbers with a comma between them, such as 0,100.';
    return { ...reached, problem: { at: 'constraint', message } };
  }
  return outcome.ok ? { ...reached, fit: outcome.fit } : failed(outcome.error, reached, choices);
}

export async function outcomeOf(source: InputFile, choices: Choices): Promise<Outcome> {
  const decoder = new TextDecoder();
  try {
    const saved = /^\s*\{/.test(decoder.decode(source.bytes.subarray(0, 100)));
    return saved ? { fit: Fit.fromJSON(decoder.decode(source.bytes)) } : await fitted(source, choices);
  } catch (error) {
    return failed(error as Error, {}, choices);
  }
}
