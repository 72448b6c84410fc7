// A change of basis that makes a block's pole simple where no diagonal shear does.
//
// If τ·dy/dτ of some function begins with τ^−p·(c·y), then (c·y)/τ is no more singular than the functions' repeated
// slopes are, and it takes the place of one function. This saturates the lattice of Gérard and Levelt, one dimension
// at a time. At a regular point it ends within p·size·(size − 1)/2 exchanges (Corel), and at an irregular one never.
import { Field, Num } from "../numbers/field";
import { powerOfTwo } from "../numbers/magnitude";
import { modulus } from "../numbers/pair";
import { Polynomial, polynomialSum } from "../numbers/polynomial";
import { BlockRows } from "../series/block-rows";
import { LocalSystem } from "../series/local-system";
import { Progress } from "../series/progress";
import { Series } from "../series/series";
import { Term, Terms } from "../series/terms";
import { BOUND_SPREAD } from "../tuning";
import { SHARP_SHARE } from "./exponents";

/** new[place] = (old[place] + Σ weights[k]·old[k])/τ. The weight at `place` is 0, and none is much above 1. */
class Exchange {
  constructor(
    readonly place: i32,
    readonly weights: Num,
  ) {}
}

export class Reduction {
  private readonly exchanges: Exchange[] = [];
  private readonly rows: BlockRows;
  private readonly m: Field;
  /** False once a coefficient was taken for 0, or for a leading one, on too few digits. */
  private isSharp: bool = true;

  constructor(
    system: LocalSystem,
    private readonly block: StaticArray<i32>,
  ) {
    this.m = system.m;
    this.rows = new BlockRows(system, block);
  }

  /** At most so many orders at the end of a series are lost in `restore`. */
  get depth(): i32 {
    return this.exchanges.length;
  }

  /** Replaces the block's rows in the system by those of the new basis. */
  run(): Progress {
    const size = this.block.length;
    let place = this.worstPlace();
    const most = (this.poleOf(place) * size * (size - 1)) / 2;
    for (; this.poleOf(place) > 0; place = this.worstPlace()) {
      const exchange = this.exchangeFor(place);
      if (!this.isSharp) return Progress.Imprecise;
      if (this.exchanges.length === most) return Progress.Irregular;
      this.exchanges.push(exchange);
      this.apply(exchange);
    }
    if (!this.isSharp) return Progress.Imprecise;
    this.rows.install();
    return Progress.Done;
  }

  /** Takes the block's values at τ, by places, to the new basis. */
  convert(terms: Terms, values: Term, tau: Num): void {
    const m = terms.m;
    const inverse = m.inverse(tau);
    const sum = terms.combination(this.block.length);
    for (let e = 0; e < this.exchanges.length; e++) {
      const exchange = this.exchanges[e];
      const value = terms.at(values, exchange.place);
      sum.clear().add(m.one, value);
      for (let k = 0; k < this.block.length; k++) sum.add(this.m.at(exchange.weights, k), terms.at(values, k));
      terms.combine(value, sum);
      terms.combine(value, sum.clear().add(inverse, value));
    }
  }

  /** Takes the block's finished series back to the old basis, in which later blocks and the sums read it. */
  restore(series: Series): void {
    for (let level = 0; level < series.levels[this.block[0]]; level++) {
      const last = series.track(level, this.block[0]).last;
      for (let k = 0; k < this.block.length; k++) series.complete(level, this.block[k], last);
      for (let e = this.exchanges.length - 1; e >= 0; e--) this.undo(this.exchanges[e], series, level);
    }
  }

  /** old[place] = τ·new[place] − Σ weights[k]·new[k]. Without a pole, the block's columns all have one shear. */
  private undo(exchange: Exchange, series: Series, level: i32): void {
    const terms = series.terms;
    const block = this.block;
    const column = block[exchange.place];
    const track = series.track(level, column);
    const end = terms.at(track.origin, track.last);
    track.tail += powerOfTwo(terms.logSize(end) + terms.unitBits);
    const sum = terms.combination(block.length);
    for (let k = 0; k < block.length; k++) {
      const weight = this.m.at(exchange.weights, k);
      sum.add(this.m.negated(weight), series.offset(block[k], 0));
      track.tail += modulus(this.m.rough(weight)) * series.track(level, block[k]).tail;
    }
    const others = sum.count;
    sum.add(terms.m.one, series.offset(column, 1));
    const first = series.first[column];
    for (let n = track.last; n >= first; n--)
      terms.sum(terms.at(track.origin, n), sum, 0, n > first ? sum.count : others, series.term(level, 0, n));
    track.lastLoud = min(track.lastLoud + 1, track.last);
    terms.disturb(end, BOUND_SPREAD * track.tail);
  }

  /** By how much the row's pole is more than simple. */
  private poleOf(place: i32): i32 {
    let pole = 0;
    for (let k = 0; k < this.block.length; k++) {
      const entry = this.rows.at(place, this.block[k]);
      if (entry.length > 0) pole = max(pole, -entry.valuation);
    }
    return pole;
  }

  private worstPlace(): i32 {
    let worst = 0;
    for (let place = 1; place < this.block.length; place++) if (this.poleOf(place) > this.poleOf(worst)) worst = place;
    return worst;
  }

  private exchangeFor(place: i32): Exchange {
    const m = this.m;
    const size = this.block.length;
    const pole = this.poleOf(place);
    const weights = m.zeros(size);
    let pivot = 0;
    for (let k = 0; k < size; k++) {
      const entry = this.rows.at(place, this.block[k]);
      if (entry.length > 0 && entry.valuation === -pole) m.copy(m.at(weights, k), entry.coefficients);
      if (m.logSize(m.at(weights, k)) > m.logSize(m.at(weights, pivot))) pivot = k;
    }
    const inverse = m.inverse(m.at(weights, pivot));
    for (let k = 0; k < size; k++) {
      m.setProduct(m.at(weights, k), m.at(weights, k), inverse);
      this.expectSharp(m.at(weights, k), 0);
    }
    m.clear(m.at(weights, pivot));
    return new Exchange(pivot, weights);
  }

  private apply(exchange: Exchange): void {
    const m = this.m;
    const rows = this.rows;
    const block = this.block;
    const place = exchange.place;
    const own = block[place];
    for (let i = 0; i < block.length; i++) {
      const entry = rows.at(i, own);
      for (let k = 0; k < block.length; k++) this.addTo(i, block[k], m.negated(m.at(exchange.weights, k)), entry);
      rows.set(i, own, entry.timesPower(1));
    }
    for (let column = 0; column < rows.width; column++) {
      for (let k = 0; k < block.length; k++) this.addTo(place, column, m.at(exchange.weights, k), rows.at(k, column));
      rows.set(place, column, rows.at(place, column).timesPower(-1));
    }
    this.addTo(place, own, m.minusOne, rows.denominator);
  }

  /** Adds weight·other to an entry. Only the lowest coefficients are taken for 0, since they fix the order of a pole. */
  private addTo(place: i32, column: i32, weight: Num, other: Polynomial): void {
    const m = this.m;
    if (m.isZero(weight) || other.length === 0) return;
    const entry = this.rows.at(place, column);
    const scale = max(entry.logLargest(m), m.logSize(weight) + other.logLargest(m));
    const sum = polynomialSum(m, entry, other, weight);
    for (; sum.length > 0 && m.mayBeZero(sum.coefficients); sum.dropLowest(m))
      this.expectSharp(sum.coefficients, scale);
    this.rows.set(place, column, sum.trimmed(m));
  }

  private expectSharp(value: Num, logScale: f64): void {
    if (!(this.m.logRadius(value) < logScale - SHARP_SHARE * this.m.bits)) this.isSharp = false;
  }
}
