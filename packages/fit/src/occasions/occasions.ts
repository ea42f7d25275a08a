/** What a fit over several occasions found, which its results depend on. Variances are at unit weight, in the fitted response. */
export interface Occasions {
  /** The names of the occasions, in the order in which they first appear. */
  readonly names: readonly string[];
  /** The variance of each reading about the mean of its replicates, within one occasion. */
  readonly own: number;
  /** The variance that such replicates have in common, and that other levels do not. */
  readonly shared: number;
  /** The degrees of freedom of those two. They are 0 if the standards say nothing of them, or stated uncertainties stand as they are. */
  readonly withinDof: number;
  /** The factor on the uncertainty that those two give the coefficients. */
  readonly scale: number;
  /**
   * The independent errors of the mean curve that are due to differences between the occasions, as Chebyshev
   * coefficients. One occasion is off by √(number of occasions) times these. There are none if no difference shows.
   */
  readonly between: readonly (readonly number[])[];
  /** The mean square by which the levels miss the curve on every occasion alike, beyond what their scatter explains. */
  readonly levelMisfit: number;
  /** The degrees of freedom of `levelMisfit`. */
  readonly levelDof: number;
  /** The error curve that allows for the degree, as Chebyshev coefficients. It is absent if the degree was given, or no level is spare. */
  readonly allowance?: readonly number[];
}
