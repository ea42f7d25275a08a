import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { licencesOf } from '../../tools/build/licences.ts';

const STYLE = ['page', 'controls', 'tables']
  .map((name) => readFileSync(`src/style/${name}.css`, 'utf8'))
  .join('');

/** The page may run its own script and nothing else, and may load nothing: data cannot leave it. */
function pageOf(code: string, licences: string): string {
  const script = code.replace(/<(?=\/script|!--)/gi, '\\x3c');
  const hash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; img-src data:; form-action 'none'`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="generator" content="polycal">
<link rel="icon" href="data:,"><title>polycal workbench</title><style>${STYLE}</style></head>
<body><noscript>The workbench needs JavaScript.</noscript><script>${script}</script></body></html>
<!--\n${licences.replaceAll('--', '- -')}\n-->\n`;
}

export default defineConfig({
  entry: ['src/main.tsx'],
  format: 'iife',
  platform: 'browser',
  target: 'es2022',
  minify: true,
  dts: false,
  // linkedom stands in for a document where there is none, so the page never asks for it.
  deps: { alwaysBundle: (id) => id !== 'linkedom', neverBundle: ['linkedom'], onlyBundle: false },
  plugins: {
    name: 'page',
    generateBundle(_, bundle) {
      const [[name, chunk]] = Object.entries(bundle);
      if (chunk.type !== 'chunk') throw new Error(`${name} is not the script.`);
      const source = `export const page = ${JSON.stringify(pageOf(chunk.code, [licencesOf(chunk.moduleIds), readFileSync('../linalg/dist/licences.txt', 'utf8')].join('\n\n')))};\n`;
      delete bundle[name];
      this.emitFile({ type: 'asset', fileName: 'page.js', source });
      this.emitFile({ type: 'asset', fileName: 'page.d.ts', source: 'export declare const page: string;\n' });
    },
  },
});
