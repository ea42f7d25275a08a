import { defineConfig } from 'tsdown';
import { licenceFile } from '../../tools/build/licences.ts';

// The little that is used of @noble/hashes is bundled in, since each further file slows the command's start.
export default defineConfig({
  entry: ['src/index.ts'],
  platform: 'neutral',
  dts: true,
  deps: { onlyBundle: ['@noble/hashes'] },
  plugins: licenceFile('licences.txt'),
});
