import { defineConfig } from 'tsdown';
import { licenceFile } from '../../tools/build/licences.ts';

// devDependencies are bundled in: the workbench, and two that would slow every start as CommonJS.
export default defineConfig({
  // The tests call `main` itself, where a process would prove nothing.
  entry: { polycal: 'src/polycal.ts', main: 'src/program/main.ts' },
  platform: 'node',
  fixedExtension: false,
  dts: false,
  deps: { onlyBundle: false },
  plugins: licenceFile('licences.txt'),
});
