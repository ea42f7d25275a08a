import type { Remedy } from '../outcome/remedy.ts';

/** What a quantity is called. */
export interface QuantityName {
  /** The name of the quantity, such as `Concentration`. Default: "stimulus" or "response". */
  readonly name?: string;
  /** The unit of the quantity, such as `mg/L`. It is only a label, and is never converted. Default: none. */
  readonly unit?: string;
}

/** A standard that was left out of the fit. */
export interface ExcludedStandard {
  /** The stimulus of the standard. */
  readonly x: number;
  /** The response of the standard. */
  readonly y: number;
  /** The standard's name in the user's table, if it has one. */
  readonly label?: string;
  /** The standard's row in the user's table, counted from 1 below the header. */
  readonly row?: number;
  /** Why the standard was left out, in the user's words. */
  readonly reason?: string;
}

/** A reading of a check (a quality control) or a blank, which is read back but not fitted. */
export interface Control {
  /** The stated stimulus, before any dilution. A blank may have none. */
  readonly x?: number;
  /** The response that was read. It is absent for a check that gave none. */
  readonly y?: number;
  /** The reading's name in the user's table, if it has one. */
  readonly label?: string;
  /** The reading's row in the user's table, counted from 1 below the header. */
  readonly row?: number;
  /** The factor that the read-back is multiplied by. Default 1. */
  readonly dilution?: number;
}

/** The verdict on a run. */
export interface Acceptance {
  /** What was asked of it, for people. */
  readonly criteria: string;
  /** Whether the run met the criteria. */
  readonly passed: boolean;
  /** Why the run did not meet them. The list is empty if it passed. */
  readonly reasons: readonly string[];
  /** What else to know, such as a standard that failed in a run that passed. */
  readonly notes: readonly string[];
  /** Whether the checks of dilution passed, if they were judged apart from the run. If not, each diluted result gets a warning. */
  readonly dilutionsPassed?: boolean;
  /** What to try if the run was rejected. Default: nothing. */
  readonly remedies?: readonly Remedy[];
}

/** An unknown that was measured with the standards. */
export interface Sample {
  /** What the sample is called in tables of results. */
  readonly label: string;
  /** The sample's replicate responses, whose mean is converted. There are none if it gave no number, or lacks an internal standard. */
  readonly readings: readonly number[];
  /** The standard uncertainty of one reading, on the same scale as those of the standards. */
  readonly uncertainty?: number;
  /**
   * The standard uncertainty of one reading, taken as given whatever scale those of the standards got. It replaces
   * `uncertainty`.
   */
  readonly unscaledUncertainty?: number;
  /** The uncertainty of each reading, with `null` for none, if they are not all alike. The one for all is then their root mean square. */
  readonly uncertainties?: readonly (number | null)[];
  /** What the instrument wrote in place of a number, such as `OVRFLW`, if there are no readings for that reason. */
  readonly text?: string;
  /** The factor that the sample's result and uncertainty are multiplied by. Default 1. */
  readonly dilution?: number;
  /** The quantities that the calibration's formula takes from the sample's row. Default: none. */
  readonly quantities?: readonly NamedQuantity[];
}

/** A quantity that a formula refers to. */
export interface NamedQuantity {
  /** The name that the formula has for the quantity. */
  readonly name: string;
  /** The value of the quantity. It is `null` if the sample has none. */
  readonly value: number | null;
  /** The standard uncertainty of the value. Default 0. */
  readonly uncertainty?: number;
}

/** A calibration that another one rests on. */
export interface ChainLink {
  /** The id of that calibration. */
  readonly id: string;
  /** What it is called, such as the name of its file. */
  readonly name: string;
  /** The facts that were recorded with it. */
  readonly facts: readonly { readonly key: string; readonly value: string }[];
}

/** Where the data came from, and how to repeat the fit. */
export interface Provenance {
  /** The name of each input, and the SHA-256 of its bytes in hexadecimal. */
  readonly files?: readonly { readonly name: string; readonly sha256: string }[];
  /** Command-line arguments. */
  readonly options?: readonly string[];
  /** The program that made the fit, with its version. */
  readonly software?: string;
  /** Remarks made while reading the data. */
  readonly notes?: readonly string[];
}

/** Something that the residuals follow, and that the fit did not allow for. It is kept so that it can be plotted. */
export interface Pattern {
  /** Whether that is a column of the user's table, the direction in which a level was met, or the order of the rows. */
  readonly kind: 'influence' | 'hysteresis' | 'drift';
  /** What it is called. */
  readonly name: string;
  /** For each point, the group that it is in. */
  readonly groups?: readonly string[];
  /** For each point, its value, if the residuals follow a quantity and not groups. `null` is a value that is missing. */
  readonly values?: readonly (number | null)[];
}

/** What is kept with a calibration for people. None of it changes the curve, or the `id`. */
export interface Annotations {
  /** The analyte, channel or day that this is the calibration of, among others from one table. Default: none. */
  readonly group?: string;
  /** The name and unit of x. Default: it is called "stimulus". */
  readonly stimulus?: QuantityName;
  /** The name and unit of y. Default: it is called "response". */
  readonly response?: QuantityName;
  /** The name of each point in the user's table. */
  readonly labels?: readonly string[];
  /** For each point, its row in the user's table. */
  readonly rows?: readonly number[];
  /** Standards that were left out of the fit. Default: none. */
  readonly excluded?: readonly ExcludedStandard[];
  /** Unknowns that were measured with the standards. Default: none. */
  readonly samples?: readonly Sample[];
  /** Quality controls that were measured with the standards. Default: none. */
  readonly checks?: readonly Control[];
  /** Blanks that were not fitted. Default: none. */
  readonly blanks?: readonly Control[];
  /** The name of the internal standard and its median among the standards, if responses are ratios to one. */
  readonly internalStandard?: { readonly name: string; readonly typical: number };
  /** Limits for one reading, at the risk `alpha`. A converted reading below them gets a warning. Default: none. */
  readonly limits?: {
    readonly alpha: number;
    readonly decision: number;
    readonly detection: number;
    readonly quantification: number | null;
  };
  /** What the residuals were found to follow. Default: nothing. */
  readonly patterns?: readonly Pattern[];
  /** The function of the stimulus that is reported for the samples, and the quantities that are common to them, as they were typed. Default: the stimulus is reported. */
  readonly formula?: { readonly text: string; readonly given: readonly string[] };
  /** The limits that the samples are judged by, as `LOW,HIGH`. Default: they are not judged. */
  readonly spec?: string;
  /** The tolerance that the instrument's error is judged by, such as `0.15+0.2%`. Default: it is not judged. */
  readonly tolerance?: string;
  /** The decision rule for those two. Default `'guarded'`. */
  readonly rule?: 'guarded' | 'simple';
  /** The reference that gave the stimuli, then the one that gave its own, and so on. Default: none. */
  readonly chain?: readonly ChainLink[];
  /** The verdict on the run. Default: it was not judged. */
  readonly acceptance?: Acceptance;
  /** The user's own facts, such as the date and the operator. Default: none. */
  readonly facts?: readonly { readonly key: string; readonly value: string }[];
  /** The coverage probability that the samples were reported with. Default 0.95. */
  readonly coverage?: number;
  /** Whether samples beyond the calibrated range were converted. Default false. */
  readonly extrapolate?: boolean;
  /** The standard uncertainty that was stated for every reading, as an amount or as a fraction of it. The table of corrections uses it. Default: none. */
  readonly readingUncertainty?: { readonly size: number; readonly relative: boolean };
  /** The options that the calibration was made with, spelt as in a method file. Default: not recorded. */
  readonly options?: Readonly<Record<string, true | string | readonly string[]>>;
  /** Where the data came from. Default: not recorded. */
  readonly provenance?: Provenance;
}
