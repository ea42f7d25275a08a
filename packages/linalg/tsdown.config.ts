import { defineConfig } from 'tsdown';
import { licenceFile } from '../../tools/build/licences.ts';

// The little that is used of pure-rand is bundled in, since each further file slows the command's start.
export default defineConfig({
  entry: ['src/index.ts', 'src/low-level.ts'],
  platform: 'neutral',
  dts: true,
  deps: { onlyBundle: ['pure-rand'] },
  plugins: licenceFile('licences.txt'),
});
