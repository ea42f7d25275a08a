import type { Certificate, CertifiedError } from '@polycal/fit';
import { defineCalibration, type Fit, PolyCalError } from '@polycal/fit';
import type { CalibrationChoices } from '../options/choices.ts';
import { factsOf } from '../options/facts.ts';
import type { InputFile } from '../options/input-file.ts';
import { digestsOf } from '../options/input-file.ts';

/** A calibration as a certificate gives it. Each choice is the flag of `polycal define` that has its name. */
export interface DefinitionChoices
  extends Pick<Certificate, 'coefficients' | 'domain' | 'inverse'>,
    Pick<
      CalibrationChoices,
      'sharedUx' | 'sharedUy' | 'k' | 'transformX' | 'transformY' | 'decimal' | 'record' | 'provenance'
    > {
  /** The covariance matrix of the coefficients. Default 0. */
  readonly covariance?: InputFile;
  /** The name of the stimulus, with any unit in brackets. Default: none. */
  readonly xName?: string;
  /** The name of the response, likewise. */
  readonly yName?: string;
}

/** Does what `polycal define` does: makes a calibration with no standards. Rejects with a `PolyCalError` or a `TableError`. */
export async function define(choices: DefinitionChoices): Promise<Fit> {
  // Loaded on first use, so that a program which reads no table does not wait for the reader.
  const { readMatrix, readSharedError, splitUnit } = await import('@polycal/table');
  const { covariance: file, sharedUx = [], sharedUy = [], k, decimal, xName, yName, record = [] } = choices;
  const errorsOf = (texts: readonly string[], variable: CertifiedError['variable']): CertifiedError[] =>
    texts.map((text) => {
      const { name: label, ...error } = readSharedError(text, k);
      return { variable, label, ...error };
    });
  const errors = [...errorsOf(sharedUx, 'stimulus'), ...errorsOf(sharedUy, 'response')];
  if (k !== undefined && errors.length === 0)
    throw new PolyCalError(
      'INVALID_OPTION',
      'A coverage factor was given, but no shared error to divide by it. It does not apply to a covariance.',
    );
  const fit = defineCalibration({
    ...choices,
    covariance: file && (await readMatrix(file.bytes, { decimal })).printed?.(),
    errors,
    transforms: { stimulus: choices.transformX, response: choices.transformY },
  });
  return fit.annotate({
    stimulus: xName === undefined ? undefined : splitUnit(xName),
    response: yName === undefined ? undefined : splitUnit(yName),
    facts: record.length > 0 ? factsOf(record) : undefined,
    provenance: { ...choices.provenance, files: digestsOf([file]) },
  });
}
