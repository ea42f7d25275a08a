import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { polycal, ROOT } from '../testing/run.ts';
import { spelledOut } from './spell-out.ts';

function reportOf(folder: string, types: string): string {
  const scratch = mkdtempSync(join(tmpdir(), 'polycal-api-'));
  // The copy stands beside the original, so that its imports lead to the same places.
  const declared = join(folder, types);
  const text = spelledOut(declared);
  const entry = text ? declared.replace(/\.d\.ts$/, '.spelled-out.d.ts') : declared;
  if (text) writeFileSync(entry, text);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            target: 'es2022',
            module: 'preserve',
            strict: true,
            skipLibCheck: true,
            types: [],
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
        includeForgottenExports: true,
      },
    },
  });
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      message.handled = true;
    },
  });
  const report = readFileSync(join(scratch, 'report.api.md'), 'utf8');
  rmSync(scratch, { recursive: true });
  if (text) rmSync(entry);
  return report;
}

function helpOfEveryCommand(): string {
  const help = (...command: string[]): string => polycal(ROOT, [...command, '--help']).stdout;
  const commands = [...help().matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  return [help(), ...commands.map((name) => help(name))].join('\n\n');
}

/** The public surface of the built packages and the command, by the name of its file in api/. */
export function currentSurface(): Record<string, string> {
  const surface: Record<string, string> = { 'cli.txt': helpOfEveryCommand() };
  for (const name of readdirSync(join(ROOT, 'packages'))) {
    const folder = join(ROOT, 'packages', name);
    const manifest: { private?: boolean; exports: Record<string, { types?: string }> } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    for (const [path, { types }] of Object.entries(manifest.exports)) {
      if (types && !manifest.private)
        surface[`${name}${path.slice(1).replace('/', '-')}.api.md`] = reportOf(folder, types);
    }
  }
  return surface;
}
