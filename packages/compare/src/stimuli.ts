import type { Fit } from '@polycal/fit';

type Range = readonly [number, number];

/** `steps + 1` stimuli across a range, evenly spaced in the variable that a calibration was fitted in. */
export function gridOver([low, high]: Range, { transforms: { stimulus } }: Fit, steps: number): number[] {
  const [from, to] = [low, high].map((end) => stimulus?.apply(end) ?? end);
  return Array.from({ length: steps + 1 }, (_, k) => {
    const fitted = from + ((to - from) * k) / steps;
    return Math.max(low, Math.min(high, stimulus?.undo(fitted) ?? fitted));
  });
}

const TWO_DECADES = 100;

/** Five to twelve round stimuli in a range: powers of ten for a transformed one that is wide, and otherwise even steps. */
export function roundStimuli([low, high]: Range, { transforms }: Fit): number[] {
  const multiples = (from: number, to: number, step: number): number[] => {
    const first = Math.ceil(from / step - 1e-9);
    return Array.from(
      { length: Math.floor(to / step + 1e-9) - first + 1 },
      (_, k) => Number(((first + k) * step).toPrecision(14)) + 0,
    );
  };
  const within = (x: number): number => Math.max(low, Math.min(high, x));
  if (transforms.stimulus && low > 0 && high >= TWO_DECADES * low)
    return multiples(Math.log10(low), Math.log10(high), 1).map((power) => within(Number(`1e${power}`)));
  const size = (high - low) / 4.5;
  const decade = 10 ** Math.floor(Math.log10(size));
  return multiples(low, high, decade * ([5, 2].find((factor) => factor * decade <= size) ?? 1)).map(within);
}
