// The flash and the cycles that exported code takes on a simulated ATmega328P.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportFirmware } from '@polycal/report';
import { calibrate, Method, type MethodFlags } from '@polycal/workflow';
import { onAvr } from '../testing/avr.ts';
import { ROOT, run } from '../testing/run.ts';

const CURVES: [name: string, path: string, flags: MethodFlags, scale: number, readingScale: number][] = [
  ['A pressure sensor, as a line', 'sensors/line.csv', { where: ['Serial=S001'], degree: '1' }, 1000, 1],
  ['The same, as a quadratic', 'sensors/line.csv', { where: ['Serial=S001'], degree: '2' }, 1000, 1],
  [
    'A thermistor',
    'thermistor/baths.csv',
    { x: '2', y: ['1'], 'transform-x': 'reciprocal-kelvin', 'transform-y': 'ln' },
    1000,
    1,
  ],
];
const READINGS = 100;

if (run('simavr', ['--list-cores'], ROOT).error)
  console.log('simavr is missing, so exported code is not measured.');
else {
  const folder = mkdtempSync(join(tmpdir(), 'polycal-bench-'));
  console.log('\n| Curve | Target | Worst error | Flash (bytes) | Cycles |\n|---|---|---|---|---|');
  for (const [name, path, flags, scale, readingScale] of CURVES) {
    const { fit } = await calibrate(
      { name: path, bytes: readFileSync(join(ROOT, 'examples', path)) },
      new Method(flags).toChoices(),
    );
    const [low, high] = fit.responseRange;
    const readings = Array.from({ length: READINGS }, (_, k) => low + ((high - low) * (k + 0.5)) / READINGS);
    for (const target of ['c-float', 'c-int'] as const) {
      const { code, worstError } = exportFirmware(
        fit,
        target,
        target === 'c-int' ? { scale, readingScale } : {},
      );
      const { bytes, cycles } =
        target === 'c-int'
          ? onAvr(
              folder,
              code,
              'int32_t',
              readings.map((y) => y * readingScale),
            )
          : onAvr(folder, code, 'float', readings);
      console.log(
        `| ${name} | \`${target}\` | ${worstError} ${fit.annotations.stimulus?.unit} | ${bytes} | ${cycles} |`,
      );
    }
  }
  rmSync(folder, { recursive: true });
}
