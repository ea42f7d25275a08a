// Compiles the current package's assembly/kernels.ts into the folder given, as abbreviated hexadecimal, which
// gzips better than base 64.
import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

/** Characters that are not hexadecimal digits, roughly the commonest in minified code first. The order is that which gzipped best. */
const LETTERS = 'ro(,t.)nimls}u{;=h p/y?]g[x*-I&>|+SvT<NEwA';

/** Writes each of the commonest bytes as one of those, with the key after a colon. `instantiate` reads that. */
function abbreviated(hex) {
  const bytes = hex.match(/../g);
  const counts = new Map();
  for (const byte of bytes) counts.set(byte, (counts.get(byte) ?? 0) + 1);
  const commonest = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)).slice(0, LETTERS.length);
  const body = bytes.map((byte) => LETTERS[commonest.indexOf(byte)] ?? byte).join('');
  return `${body}:${commonest.map((byte, i) => LETTERS[i] + byte).join('')}`;
}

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
      `export const WASM: string = '${abbreviated(Buffer.from(bytes).toString('hex'))}';\n`,
    );
  },
});
if (error) throw new Error(stderr.toString());
