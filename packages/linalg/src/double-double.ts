/** The leading 26 bits of a number. */
function upperHalf(value: number): number {
  if (Math.abs(value) > 1e299 && Number.isFinite(value)) return upperHalf(value / 2 ** 30) * 2 ** 30;
  const spread = 134217729 * value;
  return spread - (spread - value);
}

/** A number held as the unevaluated sum of two doubles: about 32 digits (Dekker, 1971). Immutable. */
export class DoubleDouble {
  /** The nearest double. */
  readonly high: number;
  /** What `high` leaves out. */
  readonly low: number;

  /** The exact sum a + b. */
  constructor(a: number, b = 0) {
    this.high = a + b;
    const kept = this.high - a;
    this.low = a - (this.high - kept) + (b - kept);
  }

  /** this + other. */
  add(other: DoubleDouble): DoubleDouble {
    const sum = new DoubleDouble(this.high, other.high);
    return new DoubleDouble(sum.high, sum.low + this.low + other.low);
  }

  /** this − other. */
  sub(other: DoubleDouble): DoubleDouble {
    const sum = new DoubleDouble(this.high, -other.high);
    return new DoubleDouble(sum.high, sum.low + this.low - other.low);
  }

  /** this × other. */
  mul(other: DoubleDouble): DoubleDouble {
    const a = this.high;
    const b = other.high;
    const product = a * b;
    const aHigh = upperHalf(a);
    const bHigh = upperHalf(b);
    const aLow = a - aHigh;
    const bLow = b - bHigh;
    const error = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    return new DoubleDouble(product, error + a * other.low + this.low * b);
  }

  /** this ÷ other. */
  div(other: DoubleDouble): DoubleDouble {
    const quotient = this.high / other.high;
    return new DoubleDouble(quotient, this.sub(other.mul(new DoubleDouble(quotient))).high / other.high);
  }
}
