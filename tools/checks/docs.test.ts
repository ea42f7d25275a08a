import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DCC_LIMITS } from '@polycal/dcc';
import { LIMITS } from '@polycal/fit';
import { TABLE_LIMITS } from '@polycal/table';
import { transformSync } from 'esbuild';
import { parse } from 'shell-quote';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../testing/machine.ts';
import { outputOf, polycal, ROOT } from '../testing/run.ts';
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
const RUN_ELSEWHERE = /^(?:npx -y pnpm@[\d.]+ install|npm test)$/;

/** What the commands of a block print. Each must be a call of polycal that any shell takes, and must succeed. */
function printedBy(code, cwd) {
  const lines = code.replaceAll('\\\n', '').trim().split('\n');
  return lines
    .filter((line) => !RUN_ELSEWHERE.test(line))
    .map((line) => {
      const [npx, name, ...args] = parse(line);
      expect([npx, name, args.filter((arg) => typeof arg !== 'string')]).toEqual(['npx', 'polycal', []]);
      const { status, stdout, stderr } = polycal(cwd, args);
      expect(status, `${line}\n${stderr}`).toBe(0);
      return stdout;
    })
    .join('');
}

const anchorsOf = (page) =>
  Array.from(textOf(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return (
    link.startsWith('https://') ||
    (existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor)))
  );
}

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
        writeFileSync(join(cwd, `${k}.mjs`), transformSync(code, { loader: 'ts' }).code);
        expect(outputOf(process.execPath, [`${k}.mjs`], cwd)).toBe(promised);
      } else if (language === 'sh') printed = printedBy(code, cwd);
      else if (language === 'text')
        for (const line of code.trim().split('\n')) expect(printed).toContain(line.trim());
    }
    const links = Array.from(textOf(page).matchAll(/\]\(([^)]+)\)/g), ([, link]) => link);
    expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
  });
});

test("the README's first command prints what the README shows, and no more", () => {
  const [commands, shown] = codeBlocksOf('README.md');
  const { stdout, stderr } = polycal(ROOT, commands.code.trim().split('npx polycal ')[1]);
  expect(stdout + stderr).toBe(shown.code);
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
