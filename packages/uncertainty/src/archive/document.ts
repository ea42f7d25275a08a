/** A source or a group of errors: one with a name, such as a calibration, or one that was given a random id. */
export type ArchivedLink = { readonly name: string } | { readonly id: string };

/** An input: a weighted sum of the independent, unit-variance errors of one source. */
export interface ArchivedInput {
  /** Random, and the same in every archive that has this input. */
  readonly id: string;
  /** Inputs with one source share its errors. */
  readonly source: ArchivedLink;
  /** The weight of each of those errors. */
  readonly loadings: readonly number[];
  /** Inputs of one group rest on one estimate of scale, and are one Welch–Satterthwaite component. */
  readonly group: ArchivedLink;
  /** `null` if they are infinite. */
  readonly dof: number | null;
  /** Of the errors' distribution. */
  readonly shape: 'normal' | 'rectangular' | 'triangular' | 'arcsine';
  /** Its name in a budget, if it has one. */
  readonly label?: string;
}

/** A result, and how it depends on the inputs. */
export interface ArchivedResult {
  /** Its key among the results. */
  readonly name: string;
  /** Its best estimate. */
  readonly value: number;
  /** Its standard uncertainty. It follows from the rest, and is checked against it. */
  readonly uncertainty: number;
  /** For each input that it depends on: its index in `inputs`, and ∂result/∂input. */
  readonly sensitivities: readonly (readonly [index: number, slope: number])[];
}

/** Named results with their correlations, as plain JSON. Every later release opens it. */
export interface ArchiveJSON {
  /** Tells this from other JSON. */
  readonly format: 'polycal-results';
  /** Of the format, not of polycal. */
  readonly version: 1;
  /** In the order in which they were given. */
  readonly results: readonly ArchivedResult[];
  /** All that they depend on. */
  readonly inputs: readonly ArchivedInput[];
}
