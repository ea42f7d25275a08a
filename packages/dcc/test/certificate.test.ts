import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { codeOf } from '../../../tools/testing/expectations.ts';
import { ROOT } from '../../../tools/testing/run.ts';
import { DCC_LIMITS, readCertificate, toDsi, writeCertificate } from '../src/index.ts';

// Every certificate here is simulated.
const TEMPLATE = readFileSync(join(ROOT, 'examples/gauge/template.xml'), 'utf8');
const quantity = (kind, inner) => `<dcc:quantity refType="basic_${kind}">${inner}</dcc:quantity>`;
const numbers = (values, unit = '\\bar', uncertainty = '') =>
  `<si:realListXMLList><si:valueXMLList>${values}</si:valueXMLList><si:unitXMLList>${unit}</si:unitXMLList>${uncertainty}</si:realListXMLList>`;
const expanded = (values) =>
  `<si:expandedUncXMLList><si:uncertaintyXMLList>${values}</si:uncertaintyXMLList><si:coverageFactorXMLList>2</si:coverageFactorXMLList></si:expandedUncXMLList>`;
const certificateOf = (...lists) =>
  TEMPLATE.replace(
    '<dcc:measurementResults/>',
    `<dcc:measurementResults><dcc:data>${lists.map((list) => `<dcc:list>${list}</dcc:list>`).join('')}</dcc:data></dcc:measurementResults>`,
  );
const REFERENCE = quantity('referenceValue', numbers('1 2 3'));
const PLAIN = certificateOf(
  REFERENCE + quantity('measuredValue', numbers('1.1 2.1 3.2', '\\bar', expanded('0.2'))),
);
const COLUMNS = {
  reference: { unit: 'bar', values: [1, 2, 3] },
  measured: { unit: 'bar', values: [1.1, 2.1, 3.2], uncertainties: [0.1, 0.1, 0.1] },
};

describe('reading', () => {
  const inSchema33 =
    '<si:measurementUncertaintyUnivariateXMLList><si:expandedMUXMLList><si:valueExpandedMUXMLList>0.2</si:valueExpandedMUXMLList><si:coverageFactorXMLList>2</si:coverageFactorXMLList></si:expandedMUXMLList></si:measurementUncertaintyUnivariateXMLList>';
  const real = (value, uncertainty = '') =>
    `<si:real><si:value>${value}</si:value><si:unit>\\bar</si:unit>${uncertainty}</si:real>`;
  const ofOne =
    '<si:measurementUncertaintyUnivariate><si:expandedMU><si:valueExpandedMU>0.2</si:valueExpandedMU><si:coverageFactor>2</si:coverageFactor></si:expandedMU></si:measurementUncertaintyUnivariate>';

  test.each([
    ['lists of values', PLAIN],
    [
      'its two prefixes exchanged',
      PLAIN.replace(/\b(dcc|si)(?=[:=])/g, (prefix) => (prefix === 'si' ? 'dcc' : 'si')),
    ],
    ['a default namespace', PLAIN.replaceAll('dcc:', '').replace('xmlns:dcc', 'xmlns')],
    ['a byte order mark', Buffer.from(`\ufeff${PLAIN}`)],
    ['UTF-16', Buffer.from(`\ufeff${PLAIN.replace('UTF-8', 'UTF-16')}`, 'utf16le')],
    ['the uncertainty of schema 3.3', PLAIN.replace(expanded('0.2'), inSchema33)],
    [
      'errors in another unit',
      certificateOf(
        REFERENCE + quantity('measurementError', numbers('100 100 200', '\\milli\\bar', expanded('200'))),
      ),
    ],
    [
      'a list for each point',
      certificateOf(
        ...[1.1, 2.1, 3.2].map(
          (y, i) => quantity('referenceValue', real(i + 1)) + quantity('measuredValue', real(y, ofOne)),
        ),
      ),
    ],
  ])('a certificate with %s gives the same table', (_, file) => {
    expect(readCertificate(file)).toMatchObject({
      identifier: 'SIMULATED-2022-1',
      dates: { end: '2022-03-01' },
      lists: [COLUMNS],
      problems: [],
    });
  });

  test('a list that cannot be read is named, and the others are kept', () => {
    const lists = ['1 2', '1 NaN 3', '2 3 4'].map(
      (values) => REFERENCE + quantity('measuredValue', numbers(values)),
    );
    expect(readCertificate(certificateOf(...lists))).toMatchObject({
      lists: [{ measured: { values: [2, 3, 4] } }],
      problems: [
        expect.stringMatching(/3 reference values, and 2 measured/),
        expect.stringMatching(/"NaN" is not a number/),
      ],
    });
  });

  test.each([
    ['a DOCTYPE', PLAIN.replace('<!--', '<!DOCTYPE a [<!ENTITY b "c">]><!--'), 'INVALID_CERTIFICATE'],
    [
      'the usual prefix for another namespace',
      PLAIN.replace('ptb.de/dcc', 'example.org/dcc'),
      'INVALID_CERTIFICATE',
    ],
    ['its end cut off', PLAIN.slice(0, -80), 'INVALID_CERTIFICATE'],
    ['too deep a nesting', '<a>'.repeat(DCC_LIMITS.depth + 1), 'LIMIT_EXCEEDED'],
    ['too many tags', '<a/>'.repeat(DCC_LIMITS.tags + 1), 'LIMIT_EXCEEDED'],
    ['too many bytes', new Uint8Array(DCC_LIMITS.bytes + 1), 'LIMIT_EXCEEDED'],
  ])('a file with %s is refused', (_, file, code) => expect(codeOf(() => readCertificate(file))).toBe(code));
});

describe('writing', () => {
  const name = 'p <b> & "q" ]]> <!-- µ';
  const results = {
    reference: { name, unit: '\\bar', values: [1, 2, 3] },
    measured: { name: 'a\u0001b', unit: '\\bar', values: [1.1, 2.1, 3.2] },
    isIndication: true,
    uncertainty: { expanded: [0.2, 0.2, 0.2], k: [2, 2, 2], coverage: 0.95 },
    description: name,
    curve: { description: name, coefficients: [0, 1], units: ['\\bar', '\\bar'] },
  };

  test('results read back, and text stays text', () => {
    const { lists } = readCertificate(writeCertificate(TEMPLATE, results).xml);
    expect(lists).toMatchObject([COLUMNS]);
    expect([lists[0].reference.name, lists[0].measured.name]).toEqual([name, 'a b']);
  });

  test("the template's results and signature are left out", () => {
    const signed = PLAIN.replace(
      '</dcc:digital',
      '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>$&',
    );
    expect(readCertificate(signed).isSigned).toBe(true);
    expect(readCertificate(writeCertificate(signed, results).xml)).toMatchObject({
      isSigned: false,
      lists: [{ reference: { name } }],
    });
  });

  test.each([
    ['°C', '\\degreecelsius'],
    ['mg/L', '\\milli\\gram\\litre\\tothe{-1}'],
    ['kΩ', '\\kilo\\ohm'],
    ['m/s²', '\\metre\\second\\tothe{-2}'],
    ['min', '\\minute'],
  ])('%s is %s in D-SI', (unit, spelt) => expect(toDsi(unit)).toBe(spelt));

  test.each(['psi', 'C', 'counts', 'constructor', ''])('the unit "%s" is not guessed at', (unit) => {
    expect(codeOf(() => toDsi(unit))).toBe('UNKNOWN_UNIT');
  });
});
