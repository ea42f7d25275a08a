/** The variance of the mean of n readings that have no stated uncertainty: (`shared` + `own`/n), times the factors of any `rule` or `shape`. */
export interface ScatterFormula {
  /** The variance that the readings of one sample have in common. */
  readonly shared: number;
  /** The variance of each reading about their mean. */
  readonly own: number;
  /** Under a weight rule, the factor is this variable to this power. The variance is then in the user's unit, and otherwise in the fitted response. */
  readonly rule?: { readonly variable: 'x' | 'y'; readonly power: 1 | 2 };
  /** In a cautious fit, each factor is (d² + floor²)^power, where d is (x − origin)/unit for the fitted stimulus x. */
  readonly shape?: {
    readonly origin: number;
    readonly unit: number;
    readonly factors: readonly { readonly floor: number; readonly power: number }[];
  };
}
