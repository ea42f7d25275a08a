import { Method } from '@polycal/workflow';
import { expect, test } from 'vitest';
import { fileOf } from '../../../../tools/testing/files.ts';

const read = (text) => Method.read(fileOf(text).bytes);

test('its keys are flags, and its values text, numbers, switches or lists', () => {
  const method = read(
    '{"max-degree":3,"y":["a","b"],"cautious":true,"limits":false,"domain":[0,10],"record":{"lab":"A"}}',
  );
  expect(method.toChoices()).toMatchObject({
    maxDegree: 3,
    y: ['a', 'b'],
    cautious: true,
    domain: [0, 10],
    record: ['lab=A'],
  });
  expect(method.toChoices().limits).toBeUndefined();
});

test('2.0 stays a constant, and 2 a column', () => {
  expect(read('{"ux":2.0,"uy":2}').toChoices()).toMatchObject({ ux: '2.0', uy: '2' });
});

test.each([
  ['{"wieghts":"1/x"}', /no key "wieghts". Did you mean "weights"/],
  ['{"internalStandard":"IS"}', /Did you mean "internal-standard"/],
  ['{"--degree":1}', /Did you mean "degree"/],
  ['{"__proto__":1}', /no key "__proto__"/],
  ['{"degree":1,"degree":2}', /given twice/],
  ['{"cautious":"no"}', /true or false/],
  ['{"degree":"two"}', /"degree" cannot be "two"/],
  ['{"degree":1,"max-degree":3}', /cannot be used with/],
  ['{"method":"other.json"}', /cannot name another/],
  ['["--degree"]', /one JSON object/],
  ['degree = 1', /is JSON/],
])('%s is refused with the reason', (text, message) => {
  expect(() => read(text).toChoices()).toThrow(message);
});

test('later flags win, over those that they rule out as well', () => {
  const base = new Method({ degree: 1, weights: '1/x', record: ['lab=A', 'operator=B'] });
  const merged = base.with(new Method({ 'max-degree': 3, record: ['operator=C'] }));
  expect(merged.flags).toEqual({ weights: '1/x', 'max-degree': '3', record: ['lab=A', 'operator=C'] });
});

test('it comes back the same from its arguments and from its JSON', () => {
  const method = new Method({ y: ['a', '--b'], uy: '2.0', cautious: true, through: '-1,2' });
  expect(Method.fromArguments(method.toArguments()).flags).toEqual(method.flags);
  expect(read(JSON.stringify(method)).flags).toEqual(method.flags);
});

test('it is read as editors save it', () => {
  const text = '{"x":"µg"}';
  const saved = [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
  ];
  for (const bytes of saved) expect(Method.read(bytes).flags).toEqual({ x: 'µg' });
});
