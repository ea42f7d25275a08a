import type { Document, Element } from '@xmldom/xmldom';
import type { CertificateResults, ResultColumn } from './results.ts';
import { differenceOf, quotientOf } from './units.ts';
import { DCC, SI } from './xml.ts';

type Child = Element | string | false | undefined;

/** XML cannot hold these characters, even escaped. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const listOf = (values: readonly number[]): string =>
  values.map((value) => Number(value.toPrecision(15))).join(' ');

/** `conditional-pass` is `conditionalPass` in a certificate. */
const statusOf = (verdict: string): string =>
  verdict.replace(/-(.)/, (_, letter: string) => letter.toUpperCase());

/** Makes the elements of a certificate's results, with the prefixes that its root has for the two namespaces. */
export class ResultElements {
  readonly #document: Document;
  readonly #prefixes: ReadonlyMap<string, string | null>;

  constructor(document: Document, root: Element) {
    this.#document = document;
    this.#prefixes = new Map([
      [DCC, root.prefix],
      [SI, root.lookupPrefix(SI) ?? 'si'],
    ]);
  }

  #element(namespace: string, name: string, children: readonly Child[]): Element {
    const prefix = this.#prefixes.get(namespace);
    const element = this.#document.createElementNS(namespace, prefix ? `${prefix}:${name}` : name);
    for (const child of children)
      if (child)
        element.appendChild(
          typeof child === 'string' ? this.#document.createTextNode(child.replace(NOT_XML, ' ')) : child,
        );
    return element;
  }

  /** An element of the certificate's own namespace. After a space, its name may have its `refType`. */
  #dcc(spelt: string, ...children: Child[]): Element {
    const [name, refType] = spelt.split(' ');
    const element = this.#element(DCC, name, children);
    if (refType) element.setAttribute('refType', refType);
    return element;
  }

  #si(name: string, ...children: Child[]): Element {
    return this.#element(SI, name, children);
  }

  #text(name: string, text: string): Element {
    const content = this.#dcc('content', text);
    content.setAttribute('lang', 'en');
    return this.#dcc(name, content);
  }

  #quantity(
    kind: string,
    { name, unit, values }: ResultColumn,
    uncertainty?: CertificateResults['uncertainty'],
    statement?: Element,
  ): Element {
    const expanded =
      uncertainty &&
      this.#si(
        'expandedUncXMLList',
        this.#si('uncertaintyXMLList', listOf(uncertainty.expanded)),
        this.#si('coverageFactorXMLList', listOf(uncertainty.k)),
        this.#si('coverageProbabilityXMLList', listOf([uncertainty.coverage])),
      );
    const numbers = this.#si(
      'realListXMLList',
      this.#si('valueXMLList', listOf(values)),
      this.#si('unitXMLList', unit),
      expanded,
    );
    return this.#dcc(`quantity basic_${kind}`, this.#text('name', name), numbers, statement);
  }

  #statement(declaration: string, ...rest: Element[]): Element {
    return this.#dcc(
      'measurementMetaData',
      this.#dcc('metaData basic_conformity', this.#text('declaration', declaration), ...rest),
    );
  }

  #errors({ reference, measured, uncertainty, conformity }: CertificateResults): Element {
    const unit = differenceOf(measured.unit);
    const limit = (side: string, values: readonly number[]): Element =>
      this.#quantity(`toleranceLimit${side}`, { name: `${side} tolerance limit`, unit, values });
    const statement =
      conformity &&
      this.#statement(
        'Conformity at each point',
        this.#dcc('conformityXMLList', conformity.verdicts.map(statusOf).join(' ')),
        this.#dcc(
          'data',
          limit(
            'Lower',
            conformity.limits.map((each) => -each),
          ),
          limit('Upper', conformity.limits),
        ),
      );
    const values = measured.values.map((value, i) => Number((value - reference.values[i]).toPrecision(12)));
    return this.#quantity(
      'measurementError',
      { name: 'Measurement error', unit, values },
      uncertainty,
      statement,
    );
  }

  #table(results: CertificateResults): Element {
    const { reference, measured, isIndication, uncertainty, description } = results;
    const list = this.#dcc(
      'list',
      this.#quantity('referenceValue', reference),
      this.#quantity('measuredValue', measured, isIndication ? undefined : uncertainty),
      isIndication && this.#errors(results),
    );
    return this.#dcc(
      'result',
      this.#text('name', isIndication ? 'Errors of indication' : 'Responses'),
      this.#text('description', description),
      this.#dcc('data', list),
    );
  }

  #curve({ description, coefficients, units }: CertificateResults['curve']): Element {
    const quantities = coefficients.map((value, k) =>
      this.#dcc(
        'quantity',
        this.#text('name', `Coefficient ${k}`),
        this.#si('real', this.#si('value', String(value)), this.#si('unit', quotientOf(...units, k))),
      ),
    );
    return this.#dcc(
      'result',
      this.#text('name', 'Coefficients'),
      this.#text('description', description),
      this.#dcc('data', this.#dcc('list', ...quantities)),
    );
  }

  /** The element `measurementResults`. */
  of(results: CertificateResults): Element {
    const { conformity, curve } = results;
    return this.#dcc(
      'measurementResults',
      this.#dcc(
        'measurementResult',
        this.#text('name', 'Calibration'),
        this.#dcc('results', this.#table(results), this.#curve(curve)),
        conformity &&
          this.#statement(conformity.statement, this.#dcc('conformity', statusOf(conformity.verdict))),
      ),
    );
  }
}
