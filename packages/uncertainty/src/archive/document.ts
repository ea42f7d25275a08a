/** A source or a group of errors: one with a name, such as a calibration, or one that was given a random id. */
export type ArchivedLink = { readonly name: string } | { readonly id: string };

/** An input: a weighted sum of the independent, unit-variance errors of one source. */
export interface ArchivedInput {
  /** A random identifier, which is the same in every archive that has this input. */
  readonly id: string;
  /** Inputs with one source share its errors. */
  readonly source: ArchivedLink;
  /** The weight of each of those errors. */
  readonly loadings: readonly number[];
  /** Inputs of one group rest on one estimate of scale, and are one Welch–Satterthwaite component. */
  readonly group: ArchivedLink;
  /** The degrees of freedom of the input, or `null` if they are infinite. */
  readonly dof: number | null;
  /** The shape of the distribution of the input's errors. */
  readonly shape: 'normal' | 'rectangular' | 'triangular' | 'arcsine';
  /** The name of the input in a budget, if it has one. */
  readonly label?: string;
  /** The value that was stated for the input, if one was. */
  readonly value?: number;
}

/** A result, and how it depends on the inputs. */
export interface ArchivedResult {
  /** The key of this result among those that were archived. */
  readonly name: string;
  /** The best estimate of the result. */
  readonly value: number;
  /** The standard uncertainty of the result. It follows from the rest, and is checked against it. */
  readonly uncertainty: number;
  /** For each input that the result depends on, its index in `inputs` and ∂result/∂input. */
  readonly sensitivities: readonly (readonly [index: number, slope: number])[];
}

/** Named results with their correlations, as plain JSON. Every later release opens it. */
export interface ArchiveJSON {
  /** The name that tells an archive from other JSON. */
  readonly format: 'polycal-results';
  /** The version of the format, not of polycal. */
  readonly version: 1;
  /** The results, in the order in which they were given. */
  readonly results: readonly ArchivedResult[];
  /** Every input that the results depend on. */
  readonly inputs: readonly ArchivedInput[];
}
