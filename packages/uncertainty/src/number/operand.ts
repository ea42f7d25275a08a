/** A value and its standard uncertainty. A plain object of this shape counts as an independent input. */
export interface UncertaintyLike {
  /** The best estimate of the quantity. */
  readonly value: number;
  /** The standard uncertainty, in the unit of the value. */
  readonly uncertainty: number;
  /** The degrees of freedom of the uncertainty. Default `Infinity`. */
  readonly dof?: number;
}

/** An uncertain number, or an exact one. */
export type Operand = UncertaintyLike | number;
