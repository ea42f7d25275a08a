import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { Fit } from '@polycal/fit';
import { readTable, type StandardSelection, selectStandards, type Table } from '@polycal/table';
import { calibrate, typedPair } from '@polycal/workflow';
import { type Choices, flagsOf, standardChoicesOf } from './choices.ts';

/** What was pasted or opened. */
export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
}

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
  [/ The columns are .* Say which is which.*/s, ' Choose their roles above the columns.'],
  [/Pass --decimal point.*/, 'Choose the decimal mark under "Reading options".'],
  [/pass --decimal/, 'choose the decimal mark under "Reading options"'],
  [/pass --where/, 'under "Reading options" set "Only rows where" to'],
  [/(?:Choose one with|Give) --sheet/, 'Under "Reading options", set "Sheet" to'],
  [/Leave out --weights.*/, 'Remove one of them.'],
  [/ An uncertainty is named with --ux.*/, ''],
  [/Pass --k .*/, 'Divide it by its coverage factor first.'],
  [/, or ask to extrapolate/, ''],
  [/, or allow a non-monotonic fit/, ', or choose a degree to see it'],
];

export const inPageTerms = (message: string): string =>
  REMEDIES.reduce((text, [pattern, remedy]) => text.replace(pattern, remedy), message);

function placeOf(code: string | undefined, outcome: Outcome, choices: Choices): Problem['at'] {
  if (!outcome.selection)
    return outcome.table && choices.uy && (code === 'UNKNOWN_COLUMN' || code === 'INVALID_OPTION')
      ? 'uncertainty'
      : 'data';
  if (code === 'INVALID_UNCERTAINTY' || code === 'INVALID_COVARIANCE') return 'uncertainty';
  return choices.degree || code !== 'TOO_FEW_POINTS' ? 'degree' : 'data';
}

export async function outcomeOf({ name, bytes }: Source, choices: Choices): Promise<Outcome> {
  const outcome: Outcome = {};
  try {
    if (/^\s*\{/.test(new TextDecoder().decode(bytes.subarray(0, 100))))
      return { fit: Fit.fromJSON(new TextDecoder().decode(bytes)) };
    outcome.table = await readTable(bytes, {
      sheet: choices.sheet || undefined,
      decimal: choices.decimal || undefined,
    });
    outcome.selection = selectStandards(outcome.table, standardChoicesOf(choices));
    const through =
      choices.constraint === ''
        ? undefined
        : typedPair(choices.constraint === 'origin' ? '0,0' : choices.point);
    if (choices.constraint && !through)
      return {
        ...outcome,
        problem: {
          at: 'constraint',
          message: 'Give the point as two numbers with a comma between them, such as 0,100.',
        },
      };
    const settings = {
      through,
      degree: Number(choices.degree) || undefined,
      weights: choices.weights || undefined,
      estimateScale: choices.estimateScale,
    };
    const software = `${document.querySelector<HTMLMetaElement>('meta[name=generator]')?.content}, workbench`;
    outcome.fit = calibrate(outcome.selection, settings, {
      files: [{ name, sha256: bytesToHex(sha256(bytes)) }],
      options: flagsOf(choices),
      software,
    });
  } catch (error) {
    const { code, message, line } = error as Error & { code?: string; line?: number };
    outcome.problem = { at: placeOf(code, outcome, choices), message: inPageTerms(message), line };
  }
  return outcome;
}
