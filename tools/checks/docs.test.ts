import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DCC_LIMITS } from '@polycal/dcc';
import { LIMITS } from '@polycal/fit';
import { TABLE_LIMITS } from '@polycal/table';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../testing/machine.ts';
import { BIN, outputOf, ROOT, TSX } from '../testing/run.ts';
import { codeBlocksOf } from './code-blocks.ts';

const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
];
const dataExamples = readdirSync(join(ROOT, 'examples')).filter(
  (name) => !existsSync(join(ROOT, 'examples', name, 'package.json')),
);
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
// Inside tools/, where the built packages resolve as they would for a consumer.
const folder = scratchFolder(join(ROOT, 'tools'));
const folderOf = (page) => join(folder, page.replaceAll('/', '-'));
/** The README's commands to install and to test. The install checks run the first, and CI the second. */
const RUN_ELSEWHERE = /^(?:npx -y pnpm@[\d.]+ install && .*|npm test)\n$/;

describe.each(pages)('%s', (page) => {
  // A `ts` block is run, and prints what its `// →` comments say; `ts browser` is only type-checked.
  // An `sh` block is run, and prints the lines of a `text` block after it.
  test('its code runs and prints what it says, and its links lead somewhere', () => {
    const cwd = folderOf(page);
    mkdirSync(cwd);
    for (const name of dataExamples)
      cpSync(join(ROOT, 'examples', name), join(cwd, 'examples', name), { recursive: true });
    let printed = '';
    for (const [k, { language, code }] of codeBlocksOf(page).entries()) {
      expect(['ts', 'ts browser', 'sh', 'text']).toContain(language);
      if (language.startsWith('ts')) writeFileSync(join(cwd, `${k}.ts`), code);
      if (language === 'ts') {
        const promised = Array.from(code.matchAll(/\/\/ → (.*)/g), ([, line]) => `${line}\n`).join('');
        expect(outputOf(process.execPath, [...TSX, `${k}.ts`], cwd)).toBe(promised);
      } else if (language === 'sh' && !RUN_ELSEWHERE.test(code)) {
        printed = outputOf(
          'bash',
          [
            '-ec',
            `polycal() { "$0" "${BIN}" "$@"; }\n${code.replaceAll('npx polycal', 'polycal')}`,
            process.execPath,
          ],
          cwd,
        );
      } else if (language === 'text')
        for (const line of code.trim().split('\n')) expect(printed).toContain(line.trim());
    }
    const links = Array.from(textOf(page).matchAll(/\]\(([^)#]+)[^)]*\)/g), ([, link]) => link);
    expect(links.filter((link) => !existsSync(join(ROOT, dirname(page), link)))).toEqual([]);
  });
});

test('every TypeScript block type-checks', () => {
  const files = pages.flatMap((page) =>
    readdirSync(folderOf(page))
      .filter((name) => name.endsWith('.ts'))
      .map((name) => join(folderOf(page), name)),
  );
  expect(files.length).toBeGreaterThan(8);
  const flags = [
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    '--types',
    'node',
  ];
  expect(outputOf(join(ROOT, 'node_modules/.bin/tsc'), [...flags, ...files], ROOT)).toBe('');
});

test('the manual names every flag and every limit', () => {
  const flags = new Set(textOf('api/cli.txt').match(/--[a-z][a-z-]*/g));
  expect([...flags].filter((flag) => !textOf('docs/command-line.md').includes(flag))).toEqual([]);
  const sizes = [{ ...LIMITS, magnitude: 1 }, TABLE_LIMITS, DCC_LIMITS]
    .flatMap(Object.values)
    .map((size) => size.toLocaleString('en'));
  expect(sizes.filter((size) => !textOf('docs/limits.md').includes(size))).toEqual([]);
});
