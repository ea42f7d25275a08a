import { UncertaintyError } from '@polycal/uncertainty';

const NUMBER = String.raw`((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)`;

/** The most that an instrument may be wrong by: an amount, a percentage of the value's size, or their sum. Immutable. */
export class Tolerance {
  /** The amount, in the unit of the value. */
  readonly absolute: number;
  /** The fraction of the value's size that is added to it. */
  readonly relative: number;

  /** Reads `0.1`, `0.5%` or `0.15+0.2%`. Throws an `UncertaintyError` with the code `INVALID_OPTION`. */
  constructor(given: string | number) {
    const text = String(given)
      .replace(/\s/g, '')
      .replace(/^(?:±|\+\/?-)/, '');
    const [, first, firstSign, second, secondSign] =
      text.match(new RegExp(`^${NUMBER}(%?)(?:\\+${NUMBER}(%?))?$`, 'i')) ?? [];
    const [amount, percentage] = firstSign ? [second, first] : [first, second];
    this.absolute = Number(amount ?? 0);
    this.relative = Number(percentage ?? 0) / 100;
    if (firstSign === secondSign || !(this.at(1) > 0 && this.at(1) < Infinity))
      throw new UncertaintyError(
        'INVALID_OPTION',
        `The tolerance is "${String(given).slice(0, 60)}". Give an amount (0.1), a percentage of the value (0.5%), or their sum (0.15+0.2%).`,
      );
    Object.freeze(this);
  }

  /** The tolerance at a value. */
  at(value: number): number {
    return this.absolute + this.relative * Math.abs(value);
  }

  /** The tolerance for people, such as `±(0.15 °C + 0.2 %)`. */
  inWords(unit = ''): string {
    const parts = [
      this.absolute > 0 && `${this.absolute} ${unit}`.trim(),
      this.relative > 0 && `${Number((100 * this.relative).toPrecision(12))} %`,
    ].filter(Boolean);
    return parts.length > 1 ? `±(${parts.join(' + ')})` : `±${parts[0]}`;
  }
}
