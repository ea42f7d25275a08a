import type { Provenance } from '@polycal/fit';
import type { ReadOptions, StandardChoices } from '@polycal/table';
import type { InputFile } from './input-file.ts';
import type { ChoicesOf } from './option.ts';
import type { TABLE } from './table.ts';

type AllChoices = ChoicesOf<typeof TABLE>;

/** The choices that `calibrate` leaves to its caller. */
type OfCaller = Pick<
  AllChoices,
  'monteCarlo' | 'seed' | 'output' | 'report' | 'results' | 'json' | 'budget' | 'verbose'
>;

/** The choices that go to `@polycal/table` as they are. Its files are read here first. */
type PassedOn = Exclude<keyof StandardChoices | keyof ReadOptions, 'amounts' | 'layout'>;

/** The choices that this package acts on itself. `throughOrigin` becomes `through`, and the list `by` becomes `by` and `alsoBy`. */
type OfWorkflow = Omit<AllChoices, keyof OfCaller | PassedOn | 'throughOrigin' | 'by'>;

/** How to read a file of standards and fit them. Each choice is the flag of `polycal fit` that has its name. */
export interface CalibrationChoices
  extends Omit<StandardChoices, 'amounts' | 'fitBlanks' | 'quantities' | 'convertedUnit'>,
    Omit<ReadOptions, 'numericColumns' | 'layout'>,
    OfWorkflow {
  /** The file that these choices came from, for the record alone. Default: none. */
  readonly method?: InputFile;
  /** What to record beside the files' names and digests: the program, and its options. Default: nothing. */
  readonly provenance?: Pick<Provenance, 'software' | 'options'>;
}

/** What a method asks for: the choices of `calibrate`, and those that are left to its caller. */
export interface MethodChoices extends CalibrationChoices, OfCaller {
  /** The column to give `calibrateEach`. Any further ones are in `alsoBy`. Default: there is one calibration. */
  readonly by?: string;
}
