import { defineConfig } from 'tsdown';

// #csv-parse is left for the consumer to resolve: Node and browsers get different builds of it.
export default defineConfig({
  entry: ['src/index.ts'],
  platform: 'neutral',
  dts: true,
  deps: { neverBundle: ['#csv-parse'] },
});
