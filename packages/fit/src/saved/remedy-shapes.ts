import { LIMITS } from '../outcome/limits.ts';
import type { Remedy } from '../outcome/remedy.ts';
import type { Warning, WarningCode } from '../outcome/warning.ts';
import type { Annotations } from './annotations.ts';
import type { Shape } from './shapes.ts';
import { dictionary, list, nullable, optional, record, text } from './shapes.ts';

/** The most options that a method has, and the most remedies that one warning has. Both are far above what polycal writes. */
const MOST_ENTRIES = 1000;

const optionValue: Shape<true | string | string[]> = (value, path) => {
  if (value === true) return value;
  return Array.isArray(value) ? list(text, LIMITS.points)(value, path) : text(value, path);
};

/** Options as a method file spells them. */
export const optionsShape = (): Shape<Annotations['options']> =>
  optional(dictionary(optionValue, MOST_ENTRIES));

export const remediesShape = (): Shape<readonly Remedy[] | undefined> =>
  optional(
    list(
      record<Remedy>({
        method: dictionary(nullable(optionValue), MOST_ENTRIES),
        reason: text,
        asks: optional(list(text, MOST_ENTRIES)),
      }),
      MOST_ENTRIES,
    ),
  );

export const warningsShape = (): Shape<Warning[]> =>
  list(
    record<Warning>({ code: text as Shape<WarningCode>, message: text, remedies: remediesShape() }),
    LIMITS.records,
  );
