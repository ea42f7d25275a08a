/** A value and its standard uncertainty. A plain object of this shape counts as an independent input. */
export interface UncertaintyLike {
  readonly value: number;
  readonly uncertainty: number;
  readonly dof?: number;
}

/** An uncertain number, or an exact one. */
export type Operand = UncertaintyLike | number;
