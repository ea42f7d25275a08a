import { transform } from 'esbuild';
import { minify } from 'terser';
import { defineConfig } from 'tsdown';

// Properties that are shortened in the build, since no consumer's minifier may, and they are near 1 kB of the 48 that
// this package may weigh. None may be public, saved in a file, read by another package, exported by WebAssembly,
// or quoted. The install checks run this package's tests on the build.
const INTERNAL_NAMES = `
  xRange yRange someExact diagonal matrix ready fractions responseErrors stimulusErrors cross estimated stated
  family multiplier fixedDegree leastDegree whitening valuesOf stimuli counts parameters noise unitChiSquare
  proposedShifts linearise propose advance winner choice turning strategy spareLevels results exactly highest
  levels top rounding within between sumWithin extraTermsPValue ladder weighting weigh weighed means judged
  shapeDegree sumOfMeans sumOfReplicates ofMeans ofReplicates prior shapes likelihood probabilities evidence
  parts inverse accepted inside outside milestones outwards ended furtherErrors modelDof uncertaintyAt
  coefficientErrors model measurement fails explain scatter fitted studentised silenced toBeat record summary
  chunk shares prepare steps fault calibration transform exact rule start linear residual rate names most
  least last first table input search slopes lower
`;

const mangleProps = new RegExp(`^(?:${INTERNAL_NAMES.trim().split(/\s+/).join('|')})$`);

/** Functions keep their names, for stack traces, and are not inlined, since that would make closures in hot loops. */
async function shortened(code: string): Promise<string | undefined> {
  const mangled = await transform(code, { mangleProps, minifySyntax: true, charset: 'utf8' });
  const compressed = await minify(mangled.code, {
    module: true,
    ecma: 2020,
    mangle: false,
    compress: { passes: 2, reduce_funcs: false, hoist_funs: true },
    format: { beautify: true, preserve_annotations: true },
  });
  return compressed.code;
}

export default defineConfig({
  entry: ['src/index.ts'],
  platform: 'neutral',
  dts: true,
  plugins: {
    name: 'shorten',
    renderChunk: (code, { fileName }) => (fileName.endsWith('.js') ? shortened(code) : undefined),
  },
});
