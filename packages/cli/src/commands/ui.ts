import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { page } from '@polycal/workbench/page';
import { requireSuitableName } from '../io/extension.ts';
import { writeAll } from '../io/output.ts';
import { print, say } from '../io/terminal.ts';

function openInBrowser(url: string): void {
  const opener =
    process.platform === 'darwin' ? 'open' : process.platform === 'win32' ? 'explorer' : 'xdg-open';
  spawn(opener, [url], { detached: true, stdio: 'ignore' })
    .on('error', () => say('note', 'No browser could be started. Open the file yourself.'))
    .unref();
}

export async function runUi({ output }: { output?: string }, software: string): Promise<void> {
  const path = output ?? 'polycal-workbench.html';
  requireSuitableName(path, 'page');
  await writeAll([
    [
      path,
      page.replace(
        '<meta name="generator" content="polycal">',
        `<meta name="generator" content="${software}">`,
      ),
    ],
  ]);
  if (path === '-') return;
  say('note', 'Open this file in a browser. It needs no server, and your data never leave the page.');
  await print(`${resolve(path)}\n`);
  if (output === undefined && process.stdout.isTTY) openInBrowser(pathToFileURL(path).href);
}
