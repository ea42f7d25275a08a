import { read } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { createXlsxWriter } from '../../src/index.ts';

test('numbers come back as the same numbers, and text as text, never a formula', async () => {
  const texts = ['=1+1', '+A1', '<b> & "c"', ' padded ', '007', 'Müller\n5 µg', '_x0041_', 'bell\u0007'];
  const numbers = [0.1 + 0.2, -1e-300, 6.02214076e23, 0];
  const writer = await createXlsxWriter();
  const bytes = Buffer.concat([writer.add([texts]), writer.add([numbers]), writer.finish()]);
  const { Sheets, SheetNames } = read(bytes, { dense: true });
  const rows = Sheets[SheetNames[0]]['!data'].map((cells) => cells.map(({ t, v, f }) => [t, v, f]));
  expect(rows).toEqual([texts.map((v) => ['s', v, undefined]), numbers.map((v) => ['n', v, undefined])]);
});
