/** 1, 2 or 5 times a power of ten, and no more than `size`. */
export function roundStep(size: number): number {
  const decade = 10 ** Math.floor(Math.log10(size));
  return Number((decade * ([5, 2].find((factor) => factor * decade <= size) ?? 1)).toPrecision(1));
}
