import { seededRandom } from '@polycal/fit';
import { normalVariate } from '@polycal/uncertainty/low-level';

const LEVELS = [0, 20, 40, 60, 80, 100];

/** The file of a simulated production line: pressure sensors that are each read three times at six levels. `gainOf` can spoil one. */
export function devicesFile(count: number, gainOf: (device: number) => number = () => 1): string {
  const random = seededRandom(3);
  const rows = Array.from({ length: count }, (_, device) => {
    const [offset, gain] = [
      400 + 8 * normalVariate(random),
      32 * gainOf(device) * (1 + 0.01 * normalVariate(random)),
    ];
    return [...LEVELS, ...LEVELS, ...LEVELS].map((x) => {
      const counts = offset + gain * x * (1 - 2e-4 * x) + 1.5 * normalVariate(random);
      return `S${String(device + 1).padStart(3, '0')},${x},${Math.round(counts)}\n`;
    });
  });
  return `Serial,Pressure (kPa),Signal (counts)\n${rows.flat().join('')}`;
}
