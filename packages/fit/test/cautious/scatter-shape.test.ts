import { tQuantile } from '@polycal/uncertainty';
import { describe, expect, test } from 'vitest';
import { furtherSituations } from '../../../../tools/coverage/further-situations.ts';
import { simulate } from '../../../../tools/coverage/situation.ts';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import { detectionLimits, ProblemBuilder } from '../../src/index.ts';

const sum = (values) => values.reduce((total, value) => total + value);

describe('the shape of the scatter about a line', () => {
  const levels = [1, 3, 10, 30, 100];
  const means = [1.02, 2.95, 10.3, 29.1, 101.5];
  const halves = [0.03, 0.05, 0.25, 0.7, 3.1];
  const fit = new ProblemBuilder(
    levels.flatMap((x) => [x, x]),
    means.flatMap((y, i) => [y - halves[i], y + halves[i]]),
  )
    .cautious()
    .build()
    .solveDegree(1);
  const { candidates } = fit.caution.shape;
  const varianceUnder = ({ power, floor }, x) => ((x / 100) ** 2 + floor ** 2) ** power;

  /** The textbook's restricted likelihood of the means, with that of the replicates, and their sum of squares. */
  function byHand(shape) {
    const w = levels.map((x) => 2 / varianceUnder(shape, x));
    const moment = (term) => sum(levels.map((x, i) => w[i] * term(x, means[i])));
    const [meanX, meanY] = [moment((x) => x) / sum(w), moment((_, y) => y) / sum(w)];
    const sxx = moment((x) => (x - meanX) ** 2);
    const between =
      moment((_, y) => (y - meanY) ** 2) - moment((x, y) => (x - meanX) * (y - meanY)) ** 2 / sxx;
    const within = sum(halves.map((half, i) => w[i] * half * half));
    const product = w.reduce((total, weight) => total * weight);
    return {
      size: between + within,
      likelihood: product / Math.sqrt(sum(w) * sxx * between ** 3 * within ** 5),
    };
  }
  const odds = candidates.map(
    (shape) => ({ 0: 0.4, 0.5: 0.2 / 6, 0.75: 0.1 / 6, 1: 0.3 / 6 })[shape.power] * byHand(shape).likelihood,
  );
  const average = (term) => sum(candidates.map((shape, k) => odds[k] * term(shape))) / sum(odds);

  test('has floors from a third of the lowest level to half of the highest, weighed by restricted likelihood', () => {
    expectClose(
      candidates.slice(1, 7).map(({ floor }) => floor),
      [0, 1, 2, 3, 4, 5].map((k) => (1 / 300) * 150 ** (k / 5)),
      1e-14,
    );
    expectClose(
      candidates.map(({ probability }) => probability),
      odds.map((each) => each / sum(odds)),
      1e-8,
    );
  });

  test.each([2, 70])(
    "gives a reading at %d their geometric mean, and their disagreement lowers the curve's freedom",
    (x) => {
      const { shared, own, dof } = fit.caution;
      const { reading } = fit.stimulusFromReadings([fit.certainResponse(x)]);
      expectClose(
        reading.variance,
        (shared + own) * Math.exp(average((shape) => Math.log(varianceUnder(shape, x)))),
        1e-8,
      );
      const logVariance = (shape) => Math.log(byHand(shape).size * varianceUnder(shape, x));
      const doubt = average((shape) => (logVariance(shape) - average(logVariance)) ** 2);
      expectClose(fit.response({ value: x, uncertainty: 0 }).dof, 1 / (1 / dof + doubt / 2), 1e-8);
    },
  );

  test('sets the detection limits, each at the scatter that a reading has there', () => {
    const { criticalResponse, detection, quantification } = detectionLimits(fit);
    const at = (x) =>
      fit.stimulusFromReadings([fit.certainResponse(x, { extrapolate: true })], { extrapolate: true });
    expectClose(
      fit.certainResponse(at(0).interval(0.9).high, { extrapolate: true }),
      criticalResponse,
      1e-10,
    );
    expectClose(at(quantification).interval().high / quantification, 4 / 3, 1e-10);
    const { reading } = at(detection);
    const net = Math.hypot(
      reading.uncertainty,
      fit.response({ value: 0, uncertainty: 0 }, { extrapolate: true }).uncertainty,
    );
    expectClose(reading.value - tQuantile(0.95, reading.dof) * net, criticalResponse, 1e-10);
  });
});

// `pnpm coverage` runs them all, 4,000 times. With 400, three standard errors below 92.5 % is 88.5 %.
test.each(['falling-constant-cv', 'uneven-one-preparation', 'pipetting-beside-noise'])(
  'cautious intervals hold in %s, where ordinary ones do not',
  (name) => {
    const situation = furtherSituations.find((each) => each.name === name);
    expect(Math.min(...simulate(situation, 'cautious', 400).held)).toBeGreaterThan(88.5);
    expect(Math.min(...simulate(situation, 'ordinary', 400).held)).toBeLessThan(88.5);
  },
);
