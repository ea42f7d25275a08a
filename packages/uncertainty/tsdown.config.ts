import { defineConfig } from 'tsdown';

export default defineConfig({ entry: ['src/index.ts', 'src/low-level.ts'], platform: 'neutral', dts: true });
