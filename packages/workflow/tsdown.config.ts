import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts'],
  platform: 'neutral',
  dts: true,
  plugins: {
    name: 'descriptions',
    // The description of an option is printed on the last line of the one before it, where an editor would not find it.
    renderChunk: (code, { fileName }) =>
      fileName.endsWith('.d.ts') ? code.replaceAll('}; /**', '};\n  /**') : undefined,
  },
});
