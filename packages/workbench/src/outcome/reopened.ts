import { judged } from '@polycal/conformity';
import { type Annotations, Fit } from '@polycal/fit';
import { convertSamples } from '@polycal/formula';
import { formulaOf, specificationOf } from '@polycal/workflow';
import { flagsAmong, methodOf } from '../work/flags.ts';
import { REPORTING } from '../work/saved-options.ts';
import type { Work } from '../work/work.ts';
import type { Labelled } from './outcome.ts';

/** Results with their verdicts, if the calibration has limits for them. */
export function withVerdicts(results: readonly Labelled[], annotations: Annotations): readonly Labelled[] {
  const spec = specificationOf(annotations);
  const { coverage } = annotations;
  return spec
    ? results.map(([label, conversion]) => [label, judged(conversion, { ...spec, coverage })])
    : results;
}

/** A saved calibration, whose results are given as the controls say. Throws a `PolyCalError`. */
export function reopened(text: string, { flags }: Work): { fit: Fit; samples: readonly Labelled[] } {
  const choices = methodOf(
    flagsAmong(flags, (flag) => REPORTING.includes(flag)),
    [],
  ).toChoices();
  const { coverage, extrapolate, given = [], spec, tolerance, rule } = choices;
  const formula = formulaOf(choices);
  const fit = Fit.fromJSON(text).annotate({
    coverage,
    extrapolate,
    formula: formula && { text: formula.text, given },
    spec,
    tolerance,
    rule,
  });
  return { fit, samples: withVerdicts(convertSamples(fit, { coverage, extrapolate }), fit.annotations) };
}
