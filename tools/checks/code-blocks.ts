import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../testing/run.ts';

/** The fenced blocks of a page. */
export function codeBlocksOf(page: string): { language: string; code: string }[] {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(.*)\n([\s\S]*?)^```$/gm);
  return Array.from(blocks, ([, language, code]) => ({ language, code }));
}
