// A whole run through the command: 300 analytes of 100 rows.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BIN } from '../testing/run.ts';
import { median, shown } from './timing.ts';

const LEVELS = [1, 2, 5, 10, 25, 50, 100, 200];

/** Sixteen standards, six checks and 78 samples, with a scatter of about 2 %. */
function rowsOf(analyte: number): string[] {
  return Array.from({ length: 100 }, (_, i) => {
    const type = i < 16 ? 'Standard' : i < 22 ? 'QC' : 'Unknown';
    const x = i < 16 ? LEVELS[i % 8] : i < 22 ? [3, 40, 160][i % 3] : 2 * i - 40;
    const internal = 50_000 + 100 * i;
    const area = 0.02 * x * internal * (1 + 0.03 * Math.sin(12.9898 * (100 * analyte + i) ** 2));
    return `r${i},${type},analyte ${analyte},${i < 22 ? x : ''},${area.toFixed(0)},${internal}\n`;
  });
}

const cwd = mkdtempSync(join(tmpdir(), 'polycal-bench-'));
const rows = Array.from({ length: 300 }, (_, analyte) => rowsOf(analyte)).flat();
writeFileSync(join(cwd, 'run.csv'), `Name,Type,Analyte,Concentration,Area,IS\n${rows.join('')}`);

function secondsOf(flags: string): number {
  const args = `fit run.csv --by Analyte --internal-standard IS --weights 1/x^2 --accept ich-m10 ${flags}`;
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [BIN, ...args.trim().split(' ')], {
    cwd,
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(String(stderr).slice(0, 1000));
  return (performance.now() - start) / 1000;
}

const typical = (flags: string): string => shown(median([0, 1, 2].map(() => secondsOf(flags))));
console.log(
  `300 analytes of 100 rows take ${typical('')} s; with their calibrations and results saved, ${typical('-o curves --results results.csv')} s; with a report, ${shown(secondsOf('--report run.html'))} s.`,
);
rmSync(cwd, { recursive: true });
