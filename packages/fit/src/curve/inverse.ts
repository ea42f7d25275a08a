import { l1Norm } from '@polycal/linalg/low-level';
import { Series } from '@polycal/series';
import { findContinuousRoot } from '@polycal/solver';

export interface SearchOptions {
  readonly guess?: number;
  readonly maxIterations?: number;
}

/** A point on the curve beyond the domain. */
interface Milestone {
  readonly x: number;
  readonly y: number;
}

/** The curve beyond one end, as far as it has been followed. Between milestones it runs one way. */
interface Tail {
  readonly milestones: Milestone[];
  readonly outwards: 1 | -1;
  ended: boolean;
}

const MAX_MILESTONES = 64;

/** Solves f(x) = y: in the domain, and beyond it for as long as f keeps its direction. */
export class Inverse {
  readonly series: Series;
  readonly #slope: Series;
  readonly #monotonic: boolean;
  readonly #observed: readonly [number, number];
  readonly #tails: readonly [Tail, Tail];
  /** A response this close to that at an end is at that end. */
  readonly #slack: number;
  #accepted: readonly [number, number] | undefined;

  constructor(series: Series, monotonic: boolean, observed: readonly [number, number]) {
    this.series = series;
    this.#slope = series.derivative();
    this.#monotonic = monotonic;
    this.#observed = observed;
    const tail = (x: number, outwards: 1 | -1): Tail => ({
      milestones: [{ x, y: series.evaluate(x) }],
      outwards,
      ended: false,
    });
    this.#tails = [tail(series.domain[0], -1), tail(series.domain[1], 1)];
    this.#slack = 4 * Number.EPSILON * l1Norm(series.coefficients);
  }

  /** Every solution in the domain. */
  inside(y: number, options: SearchOptions = {}): number[] {
    const { domain } = this.series;
    if (!this.#monotonic) return this.series.sub(new Series([y], domain)).roots();
    const first = this.#tails[0].milestones[0];
    const last = this.#tails[1].milestones[0];
    if (Math.abs(y - first.y) <= this.#slack) return [first.x];
    if (Math.abs(y - last.y) <= this.#slack) return [last.x];
    return y > first.y === y < last.y ? [this.#between(first.x, last.x, y, options)] : [];
  }

  /** The solution beyond the domain, if just one end leads to it without turning. */
  outside(y: number, options: SearchOptions = {}): number | undefined {
    const found = this.#tails.flatMap((tail) => {
      const reached = this.#follow(tail, y);
      return reached ? [this.#between(reached[0].x, reached[1].x, y, options)] : [];
    });
    return found.length === 1 ? found[0] : undefined;
  }

  /** The responses that need no permission: f(domain), and the observed ones as far as f keeps its direction. */
  get accepted(): readonly [number, number] {
    if (!this.#accepted) {
      const turns = this.#monotonic ? [] : this.#slope.roots();
      const values = [...this.series.domain, ...turns].map((x) => this.series.evaluate(x));
      const inner = [Math.min(...values), Math.max(...values)];
      const [low, high] = this.#observed.map((y, side) => {
        const extreme = side === 0 ? Math.min : Math.max;
        if (extreme(y, inner[side]) === inner[side]) return inner[side];
        if (this.#tails.some((tail) => this.#follow(tail, y))) return y;
        return extreme(
          inner[side],
          ...this.#tails
            .filter((tail) => this.#leadsTo(tail, y))
            .map(({ milestones }) => milestones.at(-1)?.y ?? y),
        );
      });
      this.#accepted = Object.freeze([low, high] as const);
    }
    return this.#accepted;
  }

  #between(a: number, b: number, y: number, { guess, maxIterations }: SearchOptions): number {
    const { domain } = this.series;
    const derivative = (x: number): number => this.#slope.evaluate(x);
    return findContinuousRoot((x) => this.series.evaluate(x) - y, [a, b], {
      derivative,
      guess,
      maxIterations,
      scale: (domain[1] - domain[0]) / 4,
    }).root;
  }

  /** Whether the tail sets out towards y. A monotonic curve must also carry on the way it was going. */
  #leadsTo(tail: Tail, y: number): boolean {
    const [start] = tail.milestones;
    const wanted = Math.sign(y - start.y);
    if (
      this.#monotonic &&
      wanted !== Math.sign(start.y - this.#tails[tail.outwards < 0 ? 1 : 0].milestones[0].y)
    )
      return false;
    if (tail.milestones.length === 1) this.#extend(tail);
    return tail.milestones.length > 1 && Math.sign(tail.milestones[1].y - start.y) === wanted;
  }

  /** The two milestones between which the tail reaches y. */
  #follow(tail: Tail, y: number): [Milestone, Milestone] | undefined {
    if (!this.#leadsTo(tail, y)) return undefined;
    for (let k = 1; k < tail.milestones.length; k++) {
      const [near, far] = [tail.milestones[k - 1], tail.milestones[k]];
      if (y === far.y || y > near.y === y < far.y) return [near, far];
      if (k === tail.milestones.length - 1) this.#extend(tail);
    }
    return undefined;
  }

  /** Adds a milestone twice as far on as the last, or at the turning point if that comes first. */
  #extend(tail: Tail): void {
    if (tail.ended) return;
    const { milestones, outwards } = tail;
    const { domain } = this.series;
    const near = milestones[milestones.length - 1].x;
    const far = near + outwards * (domain[1] - domain[0]) * 2 ** (milestones.length - 3);
    tail.ended =
      far === near || milestones.length >= MAX_MILESTONES || !(Math.abs(this.series.evaluate(far)) < 1e280);
    if (tail.ended) return;
    const stretch = this.series.onDomain(outwards > 0 ? [near, far] : [far, near]);
    const turn = stretch.isMonotonic()
      ? undefined
      : (stretch
          .derivative()
          .roots()
          .at(outwards > 0 ? 0 : -1) ?? near);
    tail.ended = turn !== undefined;
    milestones.push({ x: turn ?? far, y: this.series.evaluate(turn ?? far) });
  }
}
