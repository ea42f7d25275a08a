// The benchmark: every part, or those named. Each runs in its own process, so none inherits another's heap.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { beside, HEADER } from './rounds.ts';
import { workloads } from './workloads.ts';

const VERSIONS =
  'import numpy, scipy, pandas; print(*(f"{m.__name__} {m.__version__}" for m in (numpy, scipy, pandas)), sep=", ")';
const python = [process.env.POLYCAL_PYTHON ?? '/usr/bin/python3', 'python3']
  .map((path) => ({ path, versions: spawnSync(path, ['-c', VERSIONS], { encoding: 'utf8' }).stdout?.trim() }))
  .find(({ versions }) => versions);
if (!python) {
  console.log(
    'numpy, scipy or pandas is missing, so they are not compared. On Debian: apt-get install python3-numpy python3-scipy python3-pandas libopenblas0-pthread',
  );
}

function part(file: string, ...args: string[]): void {
  const { status } = spawnSync(process.execPath, [...process.execArgv, beside(file), ...args], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}

const wanted = (name: string): boolean => process.argv.length === 2 || process.argv.includes(name);
console.log(
  `${cpus()[0].model}, ${cpus().length} cores; Node ${process.versions.node}; ${python?.versions ?? 'no Python peers'}\n`,
);
console.log(HEADER);
for (const name of ['file', 'devices'].filter(wanted)) part(`${name}.ts`, python?.path ?? '');
for (const name of Object.keys(workloads).filter(wanted)) part('compare.ts', name, python?.path ?? '');
console.log();
for (const name of ['cautious', 'scaling', 'command', 'analytes', 'first-release', 'firmware'].filter(wanted))
  part(`${name}.ts`);
