// Compiles the current package's assembly/kernels.ts into the folder given, as hexadecimal.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const flags = [
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--optimizeLevel',
  '3',
  '--shrinkLevel',
  '0',
  '--converge',
  '--noAssert',
  '--importMemory',
  '--noExportMemory',
];
const { error, stderr } = await asc.main(['assembly/kernels.ts', '--outFile', 'kernels.wasm', ...flags], {
  writeFile(_, bytes) {
    writeFileSync(
      `${process.argv[2]}/wasm.generated.ts`,
      `export const WASM: string = '${Buffer.from(bytes).toString('hex')}';\n`,
    );
  },
});
if (error) throw new Error(stderr.toString());
