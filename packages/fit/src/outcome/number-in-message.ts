/** A number short enough for a message. `others` are numbers that it must not be mistaken for. */
export function numberInMessage(value: number, ...others: number[]): string {
  let digits = 6;
  const same = (other: number): boolean =>
    other !== value && other.toPrecision(digits - 1) === value.toPrecision(digits - 1);
  while (digits < 17 && others.some(same)) digits++;
  return String(Number(value.toPrecision(digits)));
}

/** A ratio or a probability, to the two digits that a message needs. */
export const roughly = (value: number): number => Number(value.toPrecision(2));
