/** One column of a certificate's table. */
export interface CertifiedQuantity {
  /** What the certificate calls the quantity, in English if it has several names. */
  readonly name: string;
  /** Its unit as people write it, or `''` for a pure number. */
  readonly unit: string;
  /** Its value at each point. */
  readonly values: readonly number[];
  /** The standard uncertainty of each value, in that unit. It is absent if the certificate states none. */
  readonly uncertainties?: readonly number[];
}

/** The two columns of a calibration. */
export interface Columns {
  /** The values of the reference. */
  readonly reference: CertifiedQuantity;
  /** What the instrument showed. An uncertainty of the measurement error is taken for that of these. */
  readonly measured: CertifiedQuantity;
}
