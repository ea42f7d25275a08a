// Whatever options are combined, some things must change nothing. Set POLYCAL_RUNS to draw more combinations.
import { judged } from '@polycal/conformity';
import { AbsUncertainty, convertReading, Fit, seededRandom } from '@polycal/fit';
import { convertSamples, Formula } from '@polycal/formula';
import { exportCode, formatFit } from '@polycal/report';
import { convertFile, specificationOf, tryCalibrate } from '@polycal/workflow';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose } from '../testing/expectations.ts';
import { choicesOf, combinations, methodOf } from './choices.ts';
import { CURVES, readingsOf, tableOf } from './laboratory.ts';

const PLAIN = { x: 0, y: 0 };
const NUMBERS = ['value', 'uncertainty', 'modelUncertainty', 'low', 'high'];

const laboratories = fc.record({
  seed: fc.nat(1e6),
  curve: fc.constantFrom(...Object.keys(CURVES)),
  replicates: fc.integer({ min: 1, max: 3 }),
  hasBlank: fc.boolean(),
  proportional: fc.boolean(),
});
const power = fc.integer({ min: -6, max: 6 });

const calibrated = (drawn, readings, units = PLAIN) =>
  tryCalibrate(tableOf(readings, units), choicesOf(drawn, readings, units));

/** Two results agree to a part `tolerance` of the uncertainty, or of the interval if that is wider. `found` is in a unit of `10 ** power`. */
function expectSameResult(found, expected, tolerance, power = 0) {
  expect([found.status, found.side, found.warnings]).toEqual([
    expected.status,
    expected.side,
    expected.warnings,
  ]);
  if (Number.isNaN(expected.value)) return;
  const numbers = NUMBERS.map((key) => found[key] / 10 ** power);
  expectClose(
    numbers,
    NUMBERS.map((key) => expected[key]),
    tolerance,
    tolerance * expected.uncertainty,
  );
  expectClose(1 / found.dof, 1 / expected.dof, tolerance, 1e-9);
}

const byLabel = ({ samples }) =>
  samples.toSorted(([a, first], [b, second]) => a.localeCompare(b) || first.reading - second.reading);
const codesOf = ({ fit }) => fit.warnings.map(({ code }) => code);
/** A thermistor's transform is suggested only for numbers that could be in °C, and so does depend on the unit. */
const suggestsKelvin = ({ fit }) =>
  fit.warnings.some(({ remedies }) =>
    remedies.some(({ method }) => Object.values(method).includes('reciprocal-kelvin')),
  );

/** A warning about the order of measurement depends on that of the rows, and silences others. */
const warnsOfOrder = (outcome) => codesOf(outcome).some((code) => code === 'DRIFT' || code === 'HYSTERESIS');

/** Two outcomes are refused for one cause, or have one verdict and the same results. */
function expectSameOutcome(found, expected, power = 0, mayWarnOtherwise = suggestsKelvin) {
  expect(found.error?.code).toBe(expected.error?.code);
  if (!expected.ok) return;
  expect([found.fit.degree, found.fit.annotations.acceptance?.passed]).toEqual([
    expected.fit.degree,
    expected.fit.annotations.acceptance?.passed,
  ]);
  if (![found, expected].some(mayWarnOtherwise)) expect(codesOf(found)).toEqual(codesOf(expected));
  // A fit with uncertain stimuli iterates to a millionth of an uncertainty, and the tests of degree magnify that.
  for (const [i, [, { result }]] of byLabel(expected).entries())
    expectSameResult(byLabel(found)[i][1].result, result, 1e-4, power);
  if (expected.limits) expectClose(found.limits.detection / 10 ** power, expected.limits.detection, 1e-4);
}

/** The units that may be changed. Kelvins have a size of their own, and chosen powers of a logarithm are another model in another unit. */
function changeable({ 'transform-x': ofX = '', 'transform-y': ofY = '', powers }, units) {
  const isLogarithm = (name) => name === 'ln' || name === 'log10';
  return {
    x: ofX === 'reciprocal-kelvin' || (powers && isLogarithm(ofX)) ? 0 : units.x,
    y: ofY === 'reciprocal-kelvin' || (powers && isLogarithm(ofY)) ? 0 : units.y,
  };
}

function shuffled(items, seed) {
  const random = seededRandom(seed);
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

/** A file of readings gives the samples their results, by row or by group. */
async function expectSameFromFile({ fit, samples }, choices, readings) {
  const { group, dilution, internalStandard, k, coverage, extrapolate, uy, formula, given } = choices;
  const u = choices.u ?? (uy === 'of y' ? uy : undefined);
  // This is the one documented exception: a sample's cell in the standards' column is scaled with that column.
  if (choices.estimateScale && u === 'of y' && u === uy) return;
  const { bytes } = tableOf(
    readings.filter(({ type }) => type === 'Sample'),
    PLAIN,
  );
  const asked = {
    column: 'y',
    u,
    k: u && k,
    group,
    dilution,
    internalStandard,
    coverage,
    extrapolate,
    formula,
    given,
    budget: true,
  };
  const results = [];
  for await (const batch of (await convertFile(fit, 'stimulus', bytes, asked)).batches)
    results.push(...batch);
  expect(results).toHaveLength(samples.length);
  for (const [i, [, { result }]] of samples.entries()) expectSameResult(results[i], result, 1e-8);
}

/** A single reading gives its result when it is typed, and when it is passed to exported JavaScript. */
function expectSameOneByOne(
  { fit, samples },
  { coverage, extrapolate, estimateScale, formula: text, given },
) {
  const formula = text && new Formula(text, given);
  const source = fit.monotonic && exportCode(fit, 'js').replaceAll('export ', '');
  const code =
    source &&
    new Function(`${source}\nreturn { stimulus, stimulusUncertainty, stimulusUncertaintyFromReadings };`)();
  for (const [
    i,
    { readings, uncertainty, unscaledUncertainty, dilution = 1, quantities },
  ] of fit.annotations.samples.entries()) {
    if (readings.length > 1 || (estimateScale && uncertainty !== undefined)) continue;
    const [[y], u, { result }] = [readings, unscaledUncertainty ?? uncertainty, samples[i][1]];
    const typed = u === undefined ? String(y) : new AbsUncertainty(y, u);
    expectSameResult(
      convertReading(fit, 'stimulus', typed, {
        coverage,
        extrapolate,
        dilution,
        formula: formula?.bind(quantities),
      }).result,
      result,
      1e-8,
    );
    if (!code || !['ok', 'model-only'].includes(result.status)) continue;
    const exported = [
      code.stimulus(y),
      u === undefined ? code.stimulusUncertaintyFromReadings(y) : code.stimulusUncertainty(y, u),
    ];
    const measured = result.measured ?? result;
    expectClose(exported, [measured.value / dilution, measured.uncertainty / dilution], 1e-8);
  }
}

function expectSameReopened({ fit, samples }, { coverage, extrapolate }) {
  const text = JSON.stringify(fit);
  const reopened = Fit.fromJSON(text);
  expect(JSON.stringify(reopened)).toBe(text);
  const spec = specificationOf(reopened.annotations);
  const resultOf = ([, conversion]) => (spec ? judged(conversion, { ...spec, coverage }) : conversion).result;
  expect(convertSamples(reopened, { coverage, extrapolate }).map(resultOf)).toEqual(
    samples.map(([, { result }]) => result),
  );
  expect(formatFit(reopened)).toBe(formatFit(fit));
  expect(reopened.diagnostics()).toEqual(fit.diagnostics());
}

test('units, the order of rows, the route of a reading, saving and exporting change nothing', {
  timeout: 0,
}, async () => {
  const fitted = [];
  await fc.assert(
    fc.asyncProperty(
      laboratories,
      combinations,
      fc.record({ x: power, y: power }),
      async (laboratory, drawn, wanted) => {
        const readings = readingsOf(laboratory);
        const outcome = await calibrated(drawn, readings);
        const units = changeable(methodOf(drawn, PLAIN).flags, wanted);
        expectSameOutcome(await calibrated(drawn, readings, units), outcome, units.x);
        expectSameOutcome(
          await calibrated(drawn, shuffled(readings, laboratory.seed)),
          outcome,
          0,
          warnsOfOrder,
        );
        fitted.push(outcome.ok);
        if (!outcome.ok) return;
        const choices = choicesOf(drawn, readings, PLAIN);
        await expectSameFromFile(outcome, choices, readings);
        expectSameOneByOne(outcome, choices);
        expectSameReopened(outcome, choices);
      },
    ),
  );
  // Some combinations are refused, such as a blank under a logarithm, but most must be put to the test.
  expect(fitted.filter(Boolean).length).toBeGreaterThan(0.6 * fitted.length);
});
