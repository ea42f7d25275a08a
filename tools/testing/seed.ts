import fc from 'fast-check';

// Set POLYCAL_SEED and POLYCAL_RUNS to search further than the ordinary, repeatable run.
fc.configureGlobal({
  seed: Number(process.env.POLYCAL_SEED ?? 28038),
  numRuns: Number(process.env.POLYCAL_RUNS ?? 100),
});
