import { dirname, isAbsolute, join } from 'node:path';
import type { Provenance } from '@polycal/fit';
import {
  type CalibrationFailure,
  type InputFile,
  Method,
  type MethodChoices,
  OPTIONS,
} from '@polycal/workflow';
import { requireSuitableName } from '../io/extension.ts';
import { Failure, inFile, usage, withFileName } from '../io/failure.ts';
import { readInput } from '../io/input.ts';
import { requireSeparate } from '../io/separate.ts';
import type { Invocation } from '../show/advice.ts';

type Input = InputFile & { readonly path: string };

/** All that `polycal fit` was asked to do, with its files read. */
export interface FitJob {
  readonly standards: Input;
  /** Every file that was read, the standards included. */
  readonly inputs: readonly Input[];
  readonly choices: MethodChoices;
  readonly invocation: Invocation;
}

function requireSuitableOutputs({ output, report, results, by }: MethodChoices): void {
  if ([output, report, results].includes('-'))
    throw usage('Standard output is for the results. Give -o, --report and --results the names of files.');
  requireSuitableName(output, by === undefined ? 'calibration' : 'folder');
  requireSuitableName(report, 'report');
  requireSuitableName(results, 'results');
}

/** The files that a method names lie beside it, so that the two can be moved together. */
const besideMethod = (name: string, method: string): string =>
  isAbsolute(name) ? name : join(dirname(method), name);

const isFile = (flag: string): boolean =>
  Object.values(OPTIONS).some((option) => option.flag === flag && option.type.form === 'file');

export async function prepareFit(
  path: string,
  typed: Method,
  methodPath: string | undefined,
  provenance: Provenance,
): Promise<FitJob> {
  requireSeparate([path, methodPath, ...typed.files], []);
  const file = methodPath === undefined ? undefined : await readInput(methodPath);
  const method = file ? (await inFile(file.path, () => Method.read(file.bytes))).with(typed) : typed;
  const named: [string, Input][] = [];
  for (const name of method.files)
    named.push([
      name,
      await readInput(file && !typed.files.includes(name) ? besideMethod(name, file.path) : name),
    ]);
  const choices = method.toChoices(Object.fromEntries(named));
  requireSuitableOutputs(choices);
  const others = [...named.map(([, input]) => input), ...(file ? [file] : [])];
  requireSeparate(
    [path, ...others.map((input) => input.path)],
    [choices.output, choices.report, choices.results],
  );
  const standards = await readInput(path);
  const paths = new Map(named.map(([name, input]) => [name, input.path]));
  const found = Object.entries(method.flags).map(([flag, value]) => [
    flag,
    (isFile(flag) && paths.get(String(value))) || value,
  ]);
  return {
    invocation: { path, method: new Method(Object.fromEntries(found)) },
    standards,
    inputs: [standards, ...others],
    choices: { ...choices, method: file, provenance: { ...provenance, ...(file && choices.provenance) } },
  };
}

/** The failure, with the name of the file at fault. */
export function failureOf({ inputs, standards }: FitJob, { error, file }: CalibrationFailure): Failure {
  const { path } = inputs.find((input) => input === file) ?? standards;
  return new Failure(error.code, withFileName(path, error.message), error.remedies);
}
