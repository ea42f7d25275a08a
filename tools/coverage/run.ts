// The simulations of coverage: every part, or those named.
for (const part of [
  'structures',
  'transforms',
  'situations',
  'occasions',
  'advice',
  'chains',
  'comparisons',
]) {
  if (process.argv.length > 2 && !process.argv.includes(part)) continue;
  await import(`./run-${part}.ts`);
  console.log();
}

export {};
