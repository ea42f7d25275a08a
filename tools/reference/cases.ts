import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Constraint, type Problem, ProblemBuilder, type Stated, type WeightRule } from '@polycal/fit';

/** Standards and their stated uncertainties. */
export interface Inputs {
  x: number[];
  y: number[];
  ux?: number[];
  uy?: number[];
  covX?: number[][];
  covY?: number[][];
  covXY?: number[][];
  weights?: number[] | WeightRule;
  estimateScale?: boolean;
  throughPoint?: [number, number];
}

interface Evaluation {
  input: [number, number];
  value: number;
  uncertainty: number;
}

/** A data set, what its source printed, and the exact answer from a 120-digit solution. */
export interface Case extends Inputs {
  name: string;
  source: string;
  published?: Record<string, unknown>;
  expected?: {
    degree: number;
    power: number[];
    powerUncertainty: number[];
    chiSquare: number;
    dof: number;
    scale: number | null;
    monotonic: boolean;
    response: Evaluation[];
    stimulus: Evaluation[];
    stimulusCovariance01?: number;
  };
}

const here = fileURLToPath(new URL('.', import.meta.url));
const outside = resolve(here, '../..', process.env.POLYCAL_REFERENCE_DIR ?? '../shared/reference');

const readFolder = <T>(folder: string): T[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));

/** The simulated cases, which are kept here. */
export const simulatedCases = (): Case[] => readFolder(join(here, 'simulated'));

/** A folder of what belongs to others, and so is outside the project. It is `undefined`, with a notice, if it is absent. */
export function outsideFolder(kind: string): string | undefined {
  const folder = join(outside, kind);
  if (existsSync(folder)) return folder;
  const notice = `No reference data in ${folder}. Set POLYCAL_REFERENCE_DIR.`;
  if (process.env.CI === 'true') throw new Error(notice);
  console.warn(`${notice} Skipping the checks that need it.`);
  return undefined;
}

/** The cases in such a folder, of which there are none if it is absent. */
export function outsideCases<T = Case>(kind: 'published' | 'propagation' | 'methods' | 'lifecycle'): T[] {
  const folder = outsideFolder(kind);
  return folder ? readFolder(folder) : [];
}

export function builderOf(inputs: Inputs): ProblemBuilder<Stated, Stated> {
  const { x, y, ux, uy, covX, covY, covXY, weights, throughPoint } = inputs;
  const bare = new ProblemBuilder(x, y);
  const withY = covY
    ? bare.withDependentCovariance(covY)
    : uy
      ? bare.withDependentUncertainty(uy)
      : weights
        ? bare.withWeights(weights)
        : bare;
  const open: ProblemBuilder<Stated, 'unset'> = withY;
  let builder: ProblemBuilder<Stated, Stated> = covX
    ? open.withIndependentCovariance(covX)
    : ux
      ? open.withIndependentUncertainty(ux)
      : open;
  if (covXY) builder = builder.withCrossCovariance(covXY);
  if (inputs.estimateScale) builder = builder.withEstimatedScale();
  return throughPoint ? builder.withConstraint(Constraint.throughPoint(...throughPoint)) : builder;
}

export const problemOf = (inputs: Inputs): Problem => builderOf(inputs).build();
