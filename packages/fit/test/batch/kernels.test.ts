import { afterEach, expect, test, vi } from 'vitest';
import { problemOf, simulatedCases } from '../../../../tools/reference/cases.ts';
import { expectClose } from '../../../../tools/testing/expectations.ts';

afterEach(() => vi.unstubAllGlobals());

/** A new copy of the package, and the memories of the WebAssembly modules that it starts. */
async function freshCopy(allowed) {
  const memories = [];
  const { Module, Instance, Memory } = WebAssembly;
  class Watched extends Instance {
    constructor(module, imports) {
      if (!allowed) throw new Error('Forbidden by the policy of the page.');
      super(module, imports);
      memories.push(imports.env.memory);
    }
  }
  vi.stubGlobal('WebAssembly', { Module, Memory, Instance: Watched });
  vi.resetModules();
  return { ...(await import('../../src/index.ts')), memories };
}

const x = Array.from({ length: 333 }, (_, i) => i / 33);
const y = x.map((at, i) => at + 0.1 * at * at + 0.01 * Math.sin(i * i));
const covariance = x.map((a) => x.map((b) => 1e-4 * (Number(a === b) + Math.exp(-Math.abs(a - b)))));
const fitsBy = ({ ProblemBuilder }) => {
  const builder = new ProblemBuilder(x, y);
  return [
    builder,
    builder.withDependentCovariance(covariance),
    builder.withDependentUncertainty(0.01).withIndependentUncertainty(0.01),
  ].map((b) => b.build().solveDegree(4));
};

test('fits and batches are the same where WebAssembly is forbidden', async () => {
  const steep = [0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 1];
  const saved = [
    ...simulatedCases().map((c) => problemOf(c).solveDegree(c.expected.degree)),
    problemOf({ x: steep, y: steep.map((v) => v ** 4), uy: steep.map(() => 1e-4) }).solveDegree(4),
  ];
  const across = ([low, high]) =>
    Array.from({ length: 2503 }, (_, i) =>
      i % 501 === 7 ? Number.NaN : low + ((high - low) * (i - 50.5)) / 2400,
    );
  const results = [];
  for (const allowed of [true, false]) {
    const copy = await freshCopy(allowed);
    const batches = saved
      .map((fit) => copy.Fit.fromJSON(fit.toJSON()))
      .flatMap((fit) => [
        fit.responseBatch(across(fit.domain), 0),
        fit.stimulusBatch(across(fit.responseRange), 0),
      ]);
    results.push({ fits: fitsBy(copy), batches });
    expect(copy.memories.length >= 2).toBe(allowed);
    vi.unstubAllGlobals();
  }
  const [simd, scalar] = results;
  for (const [k, fit] of simd.fits.entries()) {
    expectClose(fit.coefficients, scalar.fits[k].coefficients, 0, 1e-13);
    expectClose(fit.chiSquare, scalar.fits[k].chiSquare, 1e-11);
  }
  const numbers = (all) => all.filter(Number.isFinite);
  for (const [k, { values, uncertainties, status }] of simd.batches.entries()) {
    expect(status).toEqual(scalar.batches[k].status);
    expectClose(
      numbers(values),
      numbers(scalar.batches[k].values),
      0,
      1e-13 * Math.max(...numbers(values).map(Math.abs)),
    );
    expectClose(numbers(uncertainties), numbers(scalar.batches[k].uncertainties), 1e-11);
  }
});

test('the memory of WebAssembly does not grow with the number of calls', async () => {
  const copy = await freshCopy(true);
  const sizesAfter = (calls) => {
    for (let call = 0; call < calls; call++) for (const fit of fitsBy(copy)) fit.stimulusBatch(y, 0.01);
    return copy.memories.map(({ buffer }) => buffer.byteLength);
  };
  const first = sizesAfter(1);
  expect(first.length).toBeGreaterThan(1);
  expect(sizesAfter(20)).toEqual(first);
});

test.each([1025, 2048, 3001])(
  '%d uncertain stimuli, some exact, are adjusted the same with and without WebAssembly',
  async (length) => {
    const exact = Array.from({ length }, (_, i) => 1000 + (10 * i) / length);
    const ux = exact.map((_, i) => (i % 7) / 300);
    const stimuli = exact.map((at, i) => at + ux[i] * Math.sin(i * i));
    const responses = exact.map((at, i) => Math.exp((at - 1000) / 9) + 0.004 * Math.cos(i * i * 3));
    const results = [];
    for (const allowed of [true, false]) {
      const { ProblemBuilder } = await freshCopy(allowed);
      const builder = new ProblemBuilder(stimuli, responses);
      const both = builder.withIndependentUncertainty(ux).withDependentUncertainty(0.003);
      const fits = [both, builder.withIndependentUncertainty(0.02)];
      if (length <= 2000)
        fits.push(both.withCrossCovariance(ux.map((u, i) => ux.map((_, j) => (i === j ? 0.001 * u : 0)))));
      results.push(fits.map((each) => each.build().solveDegree(3)));
      vi.unstubAllGlobals();
    }
    const [simd, scalar] = results;
    for (const [k, fit] of simd.entries()) {
      expectClose(fit.coefficients, scalar[k].coefficients, 0, 1e-13);
      expectClose([...fit.adjustedStimuli], [...scalar[k].adjustedStimuli], 1e-15);
      expectClose(fit.chiSquare, scalar[k].chiSquare, 1e-11);
    }
  },
);
