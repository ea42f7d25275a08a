import type { Entry } from './entries.ts';
import { refusal } from './entries.ts';

const DAY = 86_400_000;
export const DAYS_IN_YEAR = 365.25;

/** A calibration with its date, in days since 1970. */
export interface Dated extends Entry {
  readonly day: number;
}

export const dateOf = (day: number): string => new Date(day * DAY).toISOString().slice(0, 10);

const statedDates = ({ fit }: Entry): string[] => [
  ...new Set(
    (fit.annotations.facts ?? []).filter(({ key }) => key.toLowerCase() === 'date').map(({ value }) => value),
  ),
];

/** The day of a date in the form YYYY-MM-DD, or NaN. */
function dayOf(text: string): number {
  const day = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) / DAY : Number.NaN;
  return !Number.isNaN(day) && dateOf(day) === text ? day : Number.NaN;
}

/** Whether two calibrations both have plain dates, and the first is the later. */
export function areReversed(first: Entry, second: Entry): boolean {
  const [a, b] = [first, second].map((entry) => dayOf(statedDates(entry).join()));
  return a > b;
}

function dated(entry: Entry): Dated {
  const dates = statedDates(entry);
  const day = dayOf(dates.join());
  if (!Number.isNaN(day)) return { ...entry, day };
  const problem =
    dates.length === 0
      ? `A history needs the date of each calibration, and ${entry.name} has none.`
      : `The date of ${entry.name} is "${dates.join('" or "').slice(0, 80)}", which is not one plain date.`;
  throw refusal(`${problem} Record it as the fact date=YYYY-MM-DD when the calibration is made.`);
}

/** The calibrations of a history, the oldest first. */
export function inOrderOfDates(entries: readonly Entry[]): Dated[] {
  const sorted = entries.map(dated).sort((a, b) => a.day - b.day);
  const twice = sorted.findIndex(({ day }, k) => day === sorted[k - 1]?.day);
  if (twice < 0) return sorted;
  throw refusal(
    `Both ${sorted[twice - 1].name} and ${sorted[twice].name} have the date ${dateOf(sorted[twice].day)}. A history takes one calibration for each date.`,
  );
}
