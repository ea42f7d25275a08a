import { PolyCalError } from '@polycal/fit';
import type { CalibrationChoices } from '../calibrate/choices.ts';
import type { InputFile } from '../calibrate/input-file.ts';
import type { MethodFlags } from './check-flags.ts';
import { CONFLICTS, FLAGS } from './flags.ts';

/** What a method asks for: the choices of `calibrate`, and those that are left to its caller. */
export interface MethodChoices extends CalibrationChoices {
  /** The column to give `calibrateEach`. Default: there is one calibration. */
  readonly by?: string;
  /** How many trials to check the intervals with. Default: none. */
  readonly monteCarlo?: number;
  /** The seed of those trials. */
  readonly seed?: number;
  /** Where to save the calibration. */
  readonly output?: string;
  /** Where to write the report. */
  readonly report?: string;
  /** Where to write the samples' results. */
  readonly results?: string;
  /** Whether to print JSON. */
  readonly json?: boolean;
}

const camelCase = (flag: string): string =>
  flag === 'cov-xy' ? 'covXY' : flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

function choiceOf(
  flag: string,
  value: MethodFlags[string],
  files: Readonly<Record<string, InputFile>>,
): unknown {
  const kind = FLAGS[flag];
  if (typeof value !== 'string' || kind === 'switch' || kind === 'list') return value;
  if (kind === 'file') {
    if (Object.hasOwn(files, value)) return files[value];
    throw new PolyCalError('INVALID_OPTION', `The file "${value}", for --${flag}, was not given.`);
  }
  try {
    return kind(value);
  } catch (error) {
    throw new PolyCalError('INVALID_OPTION', `--${flag} cannot be "${value}". ${(error as Error).message}`);
  }
}

/** Each `--exclude` may list several rows. If each has a reason, so has each of its rows. */
function exclusionsOf({
  exclude,
  excludeReason,
}: MethodChoices): Pick<MethodChoices, 'exclude' | 'excludeReason'> {
  const lists = exclude?.map((list) =>
    String(list)
      .split(',')
      .map((entry) => entry.trim()),
  );
  if (!lists) return {};
  const paired = excludeReason?.length === lists.length;
  return {
    exclude: lists.flat(),
    excludeReason: paired ? lists.flatMap((list, k) => list.map(() => excludeReason[k])) : excludeReason,
  };
}

export function toChoices(flags: MethodFlags, files: Readonly<Record<string, InputFile>>): MethodChoices {
  const conflict = CONFLICTS.find((pair) => pair.every((flag) => flag in flags));
  if (conflict)
    throw new PolyCalError(
      'INVALID_OPTION',
      `--${conflict[0]} cannot be used with --${conflict[1]}. Give one.`,
    );
  const { throughOrigin, ...choices }: MethodChoices & { throughOrigin?: boolean } = Object.fromEntries(
    Object.entries(flags).map(([flag, value]) => [camelCase(flag), choiceOf(flag, value, files)]),
  );
  return { ...choices, ...exclusionsOf(choices), ...(throughOrigin && { through: [0, 0] }) };
}
