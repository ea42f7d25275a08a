/** One column of the results that are written. */
export interface ResultColumn {
  /** The name of the quantity. */
  readonly name: string;
  /** Its unit in D-SI, as `toDsi` spells it. */
  readonly unit: string;
  /** Its value at each point. */
  readonly values: readonly number[];
}

/** The results that a certificate is to carry. */
export interface CertificateResults {
  /** The values of the stimulus. */
  readonly reference: ResultColumn;
  /** What the instrument shows at each. */
  readonly measured: ResultColumn;
  /** Whether those are indications of the stimulus. Their errors are then written, and carry the uncertainty. */
  readonly isIndication: boolean;
  /** The expanded uncertainty and its coverage factor at each point, and the coverage probability of them all. */
  readonly uncertainty: {
    readonly expanded: readonly number[];
    readonly k: readonly number[];
    readonly coverage: number;
  };
  /** What a reader must know of the table, for people. */
  readonly description: string;
  /** The judgement of the errors, if there is one. */
  readonly conformity?: {
    /** The tolerance and the verdict at each point. */
    readonly limits: readonly number[];
    readonly verdicts: readonly string[];
    /** The verdict on the whole instrument, and the sentences that state it with its decision rule. */
    readonly verdict: string;
    readonly statement: string;
  };
  /** The curve. */
  readonly curve: {
    /** Its equation, and whatever else a reader needs to use it. */
    readonly description: string;
    /** Its coefficients, in the order of their terms. */
    readonly coefficients: readonly number[];
    /** The D-SI units of its value and of its argument. Coefficient k is in the first over the kth power of the second. */
    readonly units: readonly [value: string, argument: string];
  };
}
