import { type BatchResult, ProblemBuilder, seededRandom } from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { PolynomialRegression } from 'ml-regression-polynomial';

/** One row of the benchmark. All data are simulated. */
export interface Workload {
  readonly title: string;
  /** How closely the answers must agree, relative to the largest. */
  readonly agreement: number;
  /** The arrays that the Python peer reads. */
  readonly files: Record<string, Float64Array>;
  readonly calls?: number;
  run(): readonly number[];
  /** A JavaScript peer, and our answer to the problem that it is given. */
  readonly javascript?: { readonly peer: string; run(): number[]; expected(): readonly number[] };
}

const truth = (x: number): number => 2 + x + 0.04 * x * x - 0.002 * x ** 3;

export function standards(
  count: number,
  noiseInX = 0,
): { x: Float64Array; y: Float64Array; u: Float64Array } {
  const random = seededRandom(7);
  const [x, y, u] = [0, 1, 2].map(() => new Float64Array(count));
  for (let i = 0; i < count; i++) {
    const exact = (10 * i) / (count - 1);
    u[i] = 0.005 + 0.01 * random();
    x[i] = exact + noiseInX * normalVariate(random);
    y[i] = truth(exact) + u[i] * normalVariate(random);
  }
  return { x, y, u };
}

/** ml-regression-polynomial takes no weights, so it is given the easier unweighted problem, at one degree. */
function unweightedPeer(x: Float64Array, y: Float64Array, degree: number): Workload['javascript'] {
  const probes = [1, 5, 9];
  const [xs, ys] = [Array.from(x), Array.from(y)];
  return {
    peer: `ml-regression-polynomial, degree ${degree} alone, unweighted`,
    run: () => new PolynomialRegression(xs, ys, degree).predict(probes),
    expected: () =>
      probes.map((at) => new ProblemBuilder(x, y).build().solveDegree(degree).certainResponse(at)),
  };
}

function dense(): Workload {
  const { x, y, u } = standards(1000);
  const rows = Array.from(x, (a, i) =>
    Array.from(x, (b, j) => (i === j ? u[i] ** 2 : 0) + 1e-4 * Math.exp(-Math.abs(a - b))),
  );
  const run = (): readonly number[] =>
    new ProblemBuilder(x, y).withDependentCovariance(rows).build().solveDegree(5).coefficients;
  const byMlMatrix = (): number[] => {
    const design = new Matrix(
      Array.from(x, (at) => [0, 1, 2, 3, 4, 5].map((k) => Math.cos(k * Math.acos(at / 5 - 1)))),
    );
    const weighted = new CholeskyDecomposition(new Matrix(rows)).solve(design).transpose();
    const normal = weighted.mmul(design);
    const symmetric = Matrix.add(normal, normal.transpose()).div(2);
    return new CholeskyDecomposition(symmetric)
      .solve(weighted.mmul(Matrix.columnVector(Array.from(y))))
      .to1DArray();
  };
  return {
    title: '1,000 points, full y covariance, degree 5',
    agreement: 1e-11,
    files: { x, y, v: Float64Array.from(rows.flat()) },
    run,
    javascript: { peer: 'ml-matrix Cholesky and solve', run: byMlMatrix, expected: run },
  };
}

function shared(): Workload {
  const { x, y, u } = standards(1000);
  const offset = 0.01;
  const v = Float64Array.from(
    { length: 1e6 },
    (_, at) => offset ** 2 + (at % 1001 === 0 ? u[at / 1001] ** 2 : 0),
  );
  return {
    title: '1,000 points with a shared error, degree 5',
    agreement: 1e-11,
    files: { x, y, v },
    run: () => {
      const builder = new ProblemBuilder(x, y).withDependentUncertainty(u).withDependentSharedError(offset);
      const { coefficients, covariance } = builder.build().solveDegree(5);
      return [...coefficients, ...covariance.map((row, k) => Math.sqrt(row[k]))];
    },
  };
}

function batch(wanted: 'stimulus' | 'response'): Workload {
  const { x, y, u } = standards(30);
  const fit = new ProblemBuilder(x, y).withDependentUncertainty(u).build().solveDegree(5);
  const random = seededRandom(8);
  const readings = Float64Array.from({ length: 1e6 }, () => 0.01 + 9.98 * random()).map((at) =>
    wanted === 'stimulus' ? fit.certainResponse(at) : at,
  );
  const sample = ({ values, uncertainties }: BatchResult): number[] =>
    [values, uncertainties].flatMap((all) => Array.from({ length: 101 }, (_, i) => all[i * 9973]));
  return {
    title: `\`${wanted}Batch\`, 10⁶ readings with uncertainty, degree 5`,
    agreement: 1e-13,
    files: {
      readings,
      u: Float64Array.of(0.01),
      domain: Float64Array.from(fit.domain),
      c: Float64Array.from(fit.coefficients),
      factor: Float64Array.from(fit.errorCurves.flatMap(({ coefficients }) => coefficients)),
    },
    run: () =>
      sample(wanted === 'stimulus' ? fit.stimulusBatch(readings, 0.01) : fit.responseBatch(readings, 0.01)),
  };
}

export const workloads: Record<string, () => Workload> = {
  small() {
    const { x, y, u } = standards(12);
    return {
      title: '12 weighted points, choose among degrees 1–6',
      agreement: 1e-12,
      files: { x, y, u },
      calls: 20_000,
      run: () => new ProblemBuilder(x, y).withDependentUncertainty(u).build().solve(6).coefficients,
      javascript: unweightedPeer(x, y, 3),
    };
  },
  large() {
    const { x, y, u } = standards(1e6);
    return {
      title: '10⁶ weighted points, degree 8',
      agreement: 1e-11,
      files: { x, y, u },
      run: () => new ProblemBuilder(x, y).withDependentUncertainty(u).build().solveDegree(8).coefficients,
      javascript: unweightedPeer(x, y, 8),
    };
  },
  distance() {
    const { x, y, u } = standards(1e5, 0.01);
    const ux = new Float64Array(x.length).fill(0.01);
    return {
      title: '10⁵ points, x and y uncertain, degree 3',
      // scipy.odr stops when χ² changes by 1.5e-8.
      agreement: 1e-7,
      files: { x, y, u, ux },
      run: () =>
        new ProblemBuilder(x, y)
          .withDependentUncertainty(u)
          .withIndependentUncertainty(ux)
          .build()
          .solveDegree(3).coefficients,
    };
  },
  dense,
  shared,
  stimulus: () => batch('stimulus'),
  response: () => batch('response'),
};
