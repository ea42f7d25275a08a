import type { CalibrationParts } from '../curve/parts.ts';
import type { Annotations } from './annotations.ts';

/** What version 2 adds, by the name that a file's `requires` gives it, and whether a calibration uses it. */
const FEATURES: Record<string, (parts: CalibrationParts, annotations: Annotations) => unknown> = {
  caution: ({ caution }) => caution,
  sharedErrors: ({ sharedErrors }) => sharedErrors.length > 0,
  distributions: ({ sharedErrors }) => sharedErrors.some(({ distribution }) => distribution),
  linkedErrors: ({ sharedErrors, linkedStimuli }) => linkedStimuli ?? sharedErrors.some(({ link }) => link),
  definition: ({ definition }) => definition,
  formula: (_, { formula }) => formula,
  transforms: ({ stated }) => stated,
  powers: ({ family }) => family.powers,
  unscaledUncertainty: (_, { samples }) =>
    samples?.some((sample) => sample.unscaledUncertainty !== undefined),
  dilution: (_, { samples }) => samples?.some((sample) => sample.dilution !== undefined),
  internalStandard: (_, { internalStandard }) => internalStandard,
  exponentialScatter: ({ caution }) => caution?.shape?.exponential,
  occasions: ({ occasions }) => occasions,
  // A reader that knows only ratios takes a sample with no readings for damage.
  unreadSamples: (_, { samples, internalStandard }) =>
    !internalStandard && samples?.some(({ readings }) => readings.length === 0),
  // Their root mean square, which is saved too, says the same unless one is missing or the response is transformed.
  replicateUncertainties: ({ data }, { samples }) =>
    samples?.some(
      ({ uncertainties }) => uncertainties && (data.transforms?.response || uncertainties.includes(null)),
    ),
};

export const featuresOf = (parts: CalibrationParts, annotations: Annotations): string[] =>
  Object.keys(FEATURES).filter((name) => FEATURES[name](parts, annotations));

export const isKnownFeature = (name: string): boolean => Object.hasOwn(FEATURES, name);
