/** The variance of the mean of n readings that have no stated uncertainty: (`shared` + `own`/n), times the factors of any `rule` or `shape`. */
export interface ScatterFormula {
  /** The variance that the readings of one sample have in common. */
  readonly shared: number;
  /** The variance of each reading about their mean. */
  readonly own: number;
  /** What the stated standard uncertainty of a response is multiplied by. It is above 1 where a cautious fit enlarged those of the standards. */
  readonly statedFactor: number;
  /** For a calibration over occasions: the independent errors of a new one, as Chebyshev coefficients. They add to those of any response that is read. */
  readonly occasion?: readonly (readonly number[])[];
  /** Under a weight rule, the factor is this variable to this power. The variance is then in the user's unit, and otherwise in the fitted response. */
  readonly rule?: { readonly variable: 'x' | 'y'; readonly power: 1 | 2 };
  /** In a cautious fit, each factor is (d² + floor²)^power, where d is (x − origin)/unit for the fitted stimulus x, or e to that power if it is `exponential`. */
  readonly shape?: {
    readonly origin: number;
    readonly unit: number;
    readonly exponential?: boolean;
    readonly factors: readonly { readonly floor: number; readonly power: number }[];
  };
}
