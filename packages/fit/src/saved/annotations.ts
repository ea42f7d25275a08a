/** What a quantity is called. */
export interface QuantityName {
  /** Such as `Concentration`. Default: "stimulus" or "response". */
  readonly name?: string;
  /** Such as `mg/L`. It is only a label, and is never converted. Default: none. */
  readonly unit?: string;
}

/** A standard that was left out of the fit. */
export interface ExcludedStandard {
  /** Its stimulus. */
  readonly x: number;
  /** Its response. */
  readonly y: number;
  /** Its name in the user's table, if it has one. */
  readonly label?: string;
  /** Its row in the user's table, counted from 1 below the header. */
  readonly row?: number;
  /** Why it was left out, in the user's words. */
  readonly reason?: string;
}

/** A reading of a check (a quality control) or a blank, which is read back but not fitted. */
export interface Control {
  /** Its stated stimulus, before any dilution. A blank may have none. */
  readonly x?: number;
  /** Its response. A check that gave none has none. */
  readonly y?: number;
  /** Its name in the user's table, if it has one. */
  readonly label?: string;
  /** Its row in the user's table, counted from 1 below the header. */
  readonly row?: number;
  /** What its read-back is multiplied by. Default 1. */
  readonly dilution?: number;
}

/** The verdict on a run. */
export interface Acceptance {
  /** What was asked of it, for people. */
  readonly criteria: string;
  /** Whether it met them. */
  readonly passed: boolean;
  /** Why it did not, and what to try. Empty if it passed. */
  readonly reasons: readonly string[];
  /** What else to know, such as a standard that failed in a run that passed. */
  readonly notes: readonly string[];
}

/** An unknown that was measured with the standards. */
export interface Sample {
  /** What the sample is called in tables of results. */
  readonly label: string;
  /** Its replicate responses, one or more. Their mean is converted. With an internal standard there may be none. */
  readonly readings: readonly number[];
  /** The standard uncertainty of one reading, on the same scale as those of the standards. */
  readonly uncertainty?: number;
  /** In place of that, one that is taken as given, whatever scale those of the standards got. */
  readonly unscaledUncertainty?: number;
  /** What its result and uncertainty are multiplied by. Default 1. */
  readonly dilution?: number;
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

/** What is kept with a calibration for people. None of it changes the curve, or the `id`. */
export interface Annotations {
  /** What it is the calibration of, among others from one table: the analyte, channel or day. Default: none. */
  readonly group?: string;
  /** The name and unit of x. Default: it is called "stimulus". */
  readonly stimulus?: QuantityName;
  /** The name and unit of y. Default: it is called "response". */
  readonly response?: QuantityName;
  /** One for each point. */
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
  /** If responses are ratios to an internal standard: its name, and its median among the standards. */
  readonly internalStandard?: { readonly name: string; readonly typical: number };
  /** Limits for one reading, at the risk `alpha`. A converted reading below them gets a warning. Default: none. */
  readonly limits?: {
    readonly alpha: number;
    readonly decision: number;
    readonly detection: number;
    readonly quantification: number | null;
  };
  /** The verdict on the run. Default: it was not judged. */
  readonly acceptance?: Acceptance;
  /** The user's own facts, such as the date and the operator. Default: none. */
  readonly facts?: readonly { readonly key: string; readonly value: string }[];
  /** The coverage probability that the samples were reported with. Default 0.95. */
  readonly coverage?: number;
  /** Whether samples beyond the calibrated range were converted. Default false. */
  readonly extrapolate?: boolean;
  /** Where the data came from. Default: not recorded. */
  readonly provenance?: Provenance;
}
