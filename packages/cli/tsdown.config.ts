import { defineConfig } from 'tsdown';

// The private workflow and workbench packages are devDependencies, so they are bundled in.
export default defineConfig({
  entry: ['src/polycal.ts'],
  platform: 'node',
  fixedExtension: false,
  dts: false,
  deps: { onlyBundle: false },
});
