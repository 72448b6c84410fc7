// The last part of an order in doubles, for a real residue that is not triangular:
//   (n − exponents)·term = history − upper,   slope = (exponent + n)·term + upper.
import { take, zeroList } from "../arena";
import { Ball, ballAt } from "../numbers/ball";
import { Num } from "../numbers/field";
import { im, lanewise, minus, pair, plus, re, scaled, sizeOf, zero } from "../numbers/pair";
import { Recurrence } from "./recurrence";
import { ROUGH_BYTES, Rough, roughAt } from "./shadows";
import { Term, Terms } from "./terms";

export class Coupling {
  private readonly terms: Terms;
  private readonly size: i32;
  /** Its eigenvalues are the orders at which the recurrence is singular. */
  private readonly matrix: Num;
  readonly termOffsets: StaticArray<isize>;
  readonly slopeOffsets: StaticArray<isize>;
  /** Of each function at n = 0. */
  readonly exponents: StaticArray<f64>;
  /** The factors L and U of the order's matrix, with its rows in this order. */
  private readonly factors: StaticArray<f64>;
  private readonly rows: StaticArray<i32>;
  private readonly vector: usize;

  constructor(recurrence: Recurrence) {
    const series = recurrence.series;
    const size = recurrence.block.length;
    this.terms = series.terms;
    this.size = size;
    this.matrix = recurrence.matrix.exponentMatrix();
    this.termOffsets = zeroList<isize>(size);
    this.slopeOffsets = zeroList<isize>(size);
    this.exponents = zeroList<f64>(size);
    this.factors = zeroList<f64>(size * size);
    this.rows = zeroList<i32>(size);
    this.vector = take(ROUGH_BYTES * size);
    for (let k = 0; k < size; k++) {
      this.termOffsets[k] = recurrence.equation(k).termOffset;
      this.slopeOffsets[k] = recurrence.equation(k).slopeOffset;
      this.exponents[k] = recurrence.equation(k).exponent;
    }
  }

  /** The histories stand in the place of the slopes. */
  solveValues(base: Term, order: i32, upperOffset: isize): void {
    this.factorise(order);
    this.solveLanes(base, order, upperOffset, 0, offsetof<Rough>("shadow0"));
  }

  /** Elimination is exact for a matrix that is off by a rounding of |L|·|U|. */
  solveWithShadows(base: Term, order: i32, upperOffset: isize): void {
    this.solveValues(base, order, upperOffset);
    const terms = this.terms;
    const size = this.size;
    const factors = this.factors;
    for (let k = 0; k < size; k++) {
      const term = roughAt(base + this.termOffsets[k]);
      const slope = roughAt(base + this.slopeOffsets[k]);
      term.size = sizeOf(term.value);
      slope.size = sizeOf(slope.value);
    }
    for (let i = 0; i < size; i++) {
      let upper: f64 = 0;
      let radius: f64 = 0;
      for (let j = 0; j < size; j++) {
        const termSize = roughAt(base + this.termOffsets[j]).size;
        if (j >= i) upper += (j === i ? 1 / abs(factors[size * i + j]) : abs(factors[size * i + j])) * termSize;
        radius += ballAt(this.matrix + offsetof<Ball>() * (size * this.rows[i] + j)).radius * termSize;
      }
      store<f64>(this.vector + 16 * i, upper);
      for (let j = 0; j < i; j++) upper += abs(factors[size * i + j]) * load<f64>(this.vector + 16 * j);
      const parts = lanewise(pair(upper, radius * terms.perUnit), terms.spreads);
      const history = roughAt(base + this.slopeOffsets[this.rows[i]]);
      terms.noise.apply(
        history,
        re(parts) + im(parts),
        history.shadow0,
        history.shadow1,
        history.shadow2,
        history.shadow3,
      );
    }
    this.solveLanes(base, order, upperOffset, offsetof<Rough>("shadow0"), offsetof<Rough>("size"));
  }

  /** With partial pivoting. The diagonal of U is kept inverted. */
  private factorise(order: i32): void {
    const size = this.size;
    const factors = this.factors;
    for (let k = 0; k < size * size; k++) factors[k] = -re(ballAt(this.matrix + offsetof<Ball>() * k).high);
    for (let k = 0; k < size; k++) {
      factors[(size + 1) * k] += order;
      this.rows[k] = k;
    }
    for (let k = 0; k < size; k++) {
      let best = k;
      for (let i = k + 1; i < size; i++) if (abs(factors[size * i + k]) > abs(factors[size * best + k])) best = i;
      if (best !== k) this.swapRows(k, best);
      const inverse = 1 / factors[(size + 1) * k];
      factors[(size + 1) * k] = inverse;
      for (let i = k + 1; i < size; i++) {
        const multiple = factors[size * i + k] * inverse;
        factors[size * i + k] = multiple;
        for (let j = k + 1; j < size; j++) factors[size * i + j] -= multiple * factors[size * k + j];
      }
    }
  }

  private swapRows(a: i32, b: i32): void {
    const size = this.size;
    const row = this.rows[a];
    this.rows[a] = this.rows[b];
    this.rows[b] = row;
    for (let j = 0; j < size; j++) {
      const entry = this.factors[size * a + j];
      this.factors[size * a + j] = this.factors[size * b + j];
      this.factors[size * b + j] = entry;
    }
  }

  /** For the bytes `from` to `to` of each term: its value, or its shadows. */
  private solveLanes(base: Term, order: i32, upperOffset: isize, from: usize, to: usize): void {
    const size = this.size;
    const factors = this.factors;
    const offsets = this.termOffsets;
    for (let i = 0; i < size; i++) {
      const history = base + this.slopeOffsets[this.rows[i]];
      const upper = base + offsets[this.rows[i]] + upperOffset;
      const into = this.vector + ROUGH_BYTES * i;
      for (let lane = from; lane < to; lane += 16) {
        let sum = load<v128>(history + lane);
        if (upperOffset) sum = minus(sum, load<v128>(upper + lane));
        let factor = changetype<usize>(factors) + 8 * size * i;
        for (let at = this.vector + lane; at < into; at += ROUGH_BYTES, factor += 8)
          sum = minus(sum, lanewise(v128.load64_splat(factor), load<v128>(at)));
        store<v128>(into + lane, sum);
      }
    }
    const end = this.vector + ROUGH_BYTES * size;
    for (let i = size - 1; i >= 0; i--) {
      const into = this.vector + ROUGH_BYTES * i;
      const diagonal = changetype<usize>(factors) + 8 * (size + 1) * i;
      const term = base + offsets[i];
      const slope = base + this.slopeOffsets[i];
      const exponent = this.exponents[i] + order;
      for (let lane = from; lane < to; lane += 16) {
        let sum = load<v128>(into + lane);
        for (let at = into + ROUGH_BYTES + lane, factor = diagonal + 8; at < end; at += ROUGH_BYTES, factor += 8)
          sum = minus(sum, lanewise(v128.load64_splat(factor), load<v128>(at)));
        sum = lanewise(v128.load64_splat(diagonal), sum);
        store<v128>(into + lane, sum);
        store<v128>(term + lane, sum);
        store<v128>(
          slope + lane,
          plus(scaled(sum, exponent), upperOffset ? load<v128>(term + upperOffset + lane) : zero()),
        );
      }
    }
  }
}
