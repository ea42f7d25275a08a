import type { Remedy, Warning, WarningCode } from '@polycal/fit';
import { type Fit, withWarnings } from '@polycal/fit';
import { fittedTo, remediesOver } from '../method/remedies.ts';
import { transformsInWords } from './curve-moves.ts';
import { doubtOf, isRejected, warns } from './doubts.ts';
import type { Move } from './move.ts';
import type { Step } from './search.ts';
import { stepsFrom } from './search.ts';
import type { Changes, Trial } from './trial.ts';
import { reasonFor, whyNoAdvice } from './wording.ts';

/** What trying other options came to. */
export interface Advice {
  /** A remedy that was tried and found to work. It is `null` if the fit needs none, or none works. It is never applied unasked. */
  readonly advice: Remedy | null;
  /** Why a doubtful fit has no advice, for people. It is absent for a sound fit, and beside advice. */
  readonly whyNoAdvice?: string;
}

/** The options that some steps come to, as they must be laid over those in force. */
function remedyOf({ fit, given }: Trial, steps: readonly Step[]): Remedy {
  const exclude = steps.flatMap(({ move }) => [move.changes.exclude ?? []].flat()).map(String);
  const method: Changes = Object.assign(
    {},
    ...steps.map(({ move }) => move.changes),
    exclude.length > 0 && { exclude },
  );
  return remediesOver(given.flags, [{ method, reason: reasonFor(fit, steps) }])[0];
}

const remediesOf = ({ given }: Trial, { changes, reason }: Move): Remedy[] =>
  reason ? remediesOver(given.flags, [{ method: changes, reason }]) : [];

const ABOUT_SCATTER: readonly WarningCode[] = [
  'UNEQUAL_SCATTER',
  'REPLICATES_NOT_INDEPENDENT',
  'CHI_SQUARE_FAILED',
  'DEGREE_UNCERTAIN',
];

/** The warnings in the light of what was tried. A remedy for the scatter is taken away if the fault was found elsewhere. */
function revised(warnings: readonly Warning[], first: Trial, steps: readonly Step[]): readonly Warning[] {
  const [{ move }] = steps;
  if (move.kind === 'scatter') return warnings;
  const remedies = remediesOf(first, move);
  const isTransform = Boolean(move.changes['transform-x'] ?? move.changes['transform-y']);
  const suggestion: Warning = warnings.find(
    ({ code, remedies: own }) =>
      code === 'TRANSFORM_SUGGESTED' && own?.some(({ method }) => isWithin(method, move.changes)),
  ) ?? {
    code: 'TRANSFORM_SUGGESTED',
    message: `The standards call for a transform: they fit far better in ${transformsInWords(move.changes)}.`,
  };
  const others = warnings.flatMap((warning) => {
    if (warning.code === 'TRANSFORM_SUGGESTED') return isTransform ? [] : [{ ...warning, remedies: [] }];
    if (warning.code === 'SUSPECT_STANDARD')
      return isTransform ? [] : [{ ...warning, remedies: move.kind === 'exclusion' ? remedies : [] }];
    return ABOUT_SCATTER.includes(warning.code) ? [{ ...warning, remedies: [] }] : [warning];
  });
  return isTransform ? [{ ...suggestion, remedies }, ...others] : others;
}

const isWithin = (part: Changes, whole: Changes): boolean =>
  Object.entries(part).every(([flag, value]) => whole[flag] === value);

/**
 * Looks for options that remove the doubts about a fit, by trying them. A sound fit costs nothing. The fit that is
 * returned is the same calibration, whose remedies are fitted to the options in force and to what was found.
 */
export function advise(first: Trial): Advice & { readonly fit: Fit } {
  const { flags } = first.given;
  const isCircular = warns(first.fit, 'STIMULUS_BACK_CALCULATED');
  const steps = doubtOf(first) > 0 && !isCircular ? stepsFrom(first) : [];
  const advice = steps.length > 0 ? remedyOf(first, steps) : null;
  const { acceptance } = first.fit.annotations;
  const cures = advice && isRejected(first.fit) && !isRejected(steps[steps.length - 1].trial.fit);
  const annotated =
    acceptance && cures
      ? first.fit.annotate({
          acceptance: {
            ...acceptance,
            remedies:
              steps.length === 1 && steps[0].move.reason ? remediesOf(first, steps[0].move) : [advice],
          },
        })
      : first.fit;
  const fit = withWarnings(annotated, (own) => {
    const fitted = own.map((warning) => fittedTo(flags, warning));
    return advice ? revised(fitted, first, steps) : fitted;
  });
  const why = advice ? undefined : whyNoAdvice(first);
  return { fit, advice, ...(why && { whyNoAdvice: why }) };
}
