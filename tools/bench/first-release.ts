// A small fit beside the same fit by the first release, which is built from the history of this clone.
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as today from '@polycal/fit';
import { buildSync } from 'esbuild';
import { outputOf, ROOT, run } from '../testing/run.ts';
import { ROUNDS, requireAgreement } from './rounds.ts';
import { median, medianTime, shown } from './timing.ts';

const FIRST = '28be30b';
const CALLS = 2000;
const x = Array.from({ length: 12 }, (_, i) => i);
const y = x.map((at) => 1 + 2 * at - 0.03 * at * at + 0.02 * Math.sin(7 * at));
const u = x.map((at) => 0.02 + 0.001 * at);

const fitBy =
  ({ ProblemBuilder }: typeof today) =>
  (): readonly number[] =>
    new ProblemBuilder(x, y).withDependentUncertainty(u).build().solve().coefficients;

if (run('git', ['cat-file', '-e', FIRST], ROOT).status !== 0)
  console.log('The clone lacks the first release, so it is not compared.');
else {
  const folder = mkdtempSync(join(ROOT, 'tools/.polycal-'));
  try {
    outputOf('git', ['archive', '-o', join(folder, 'first.tar'), FIRST, 'packages', 'tools/build'], ROOT);
    outputOf('tar', ['-xf', 'first.tar'], folder);
    // Its kernels are compiled first, and its packages are taken from their own source.
    const packages = ['linalg', 'solver', 'uncertainty', 'series', 'fit'];
    for (const name of ['linalg', 'fit'])
      outputOf(process.execPath, ['../../tools/build/wasm.mjs'], join(folder, 'packages', name));
    const alias = Object.fromEntries(
      packages.flatMap((name) => [
        [`@polycal/${name}`, join(folder, 'packages', name, 'src/index.ts')],
        [`@polycal/${name}/low-level`, join(folder, 'packages', name, 'src/low-level.ts')],
      ]),
    );
    const nodePaths = packages.map((name) => join(ROOT, 'packages', name, 'node_modules'));
    const outfile = join(folder, 'first.mjs');
    buildSync({
      entryPoints: [join(folder, 'packages/fit/src/index.ts')],
      bundle: true,
      format: 'esm',
      mainFields: ['module', 'main'],
      alias,
      nodePaths,
      tsconfigRaw: {},
      outfile,
    });
    const [ours, theirs] = [fitBy(today), fitBy(await import(pathToFileURL(outfile).href))];
    requireAgreement('the first release', theirs(), ours(), 1e-12);
    const ratios = Array.from({ length: ROUNDS }, () => medianTime(theirs, CALLS) / medianTime(ours, CALLS));
    console.log(
      `- A fit of 12 points, choosing among degrees 1 to 6, is ${shown(median(ratios))} times as fast as in the first release.`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
