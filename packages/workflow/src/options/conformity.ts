import { type DecisionRule, type Specification, specOf, Tolerance } from '@polycal/conformity';
import { PolyCalError } from '@polycal/fit';

/** The choices that ask for a judgement. */
interface Asked {
  /** The limits of a result. */
  readonly spec?: string;
  /** The tolerance of the instrument. */
  readonly tolerance?: string;
  /** The decision rule for both. */
  readonly rule?: DecisionRule;
}

/** The limits that some choices give results, if any. Any tolerance is checked too. Throws `INVALID_OPTION`. */
export function specificationOf({ spec, tolerance, rule }: Asked): Specification | undefined {
  if (rule !== undefined && (spec ?? tolerance) === undefined)
    throw new PolyCalError('INVALID_OPTION', 'A decision rule was given, but no limits to apply it to.', {
      remedies: [{ method: {}, asks: ['spec'], reason: 'Give the limits of a result.' }],
    });
  try {
    if (tolerance !== undefined) new Tolerance(tolerance);
    return spec === undefined ? undefined : specOf(spec, rule);
  } catch (error) {
    throw new PolyCalError('INVALID_OPTION', (error as Error).message);
  }
}
