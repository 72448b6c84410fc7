// Constants of one precision, each computed at its first use. Their room is reserved, so they outlive every call.
import { mark, release } from "../arena";
import { ballAt } from "./ball";
import { Field, Num } from "./field";
import { pair } from "./pair";

const ZETA_COUNT = 16;
const LOGARITHM_COUNT = 65;
const ROTATION_COUNT = 65;
const INVERSE_COUNT = 160;

export class Constants {
  /** How many terms of each sequence there is room for. */
  capacity: i32 = 0;
  private piValue: Num = 0;
  private hasPi: bool = false;
  private inverses: Num = 0;
  private logarithms: Num = 0;
  private rotations: Num = 0;
  private odds: Num = 0;
  private oddCount: i32 = 0;
  private zetas: Num = 0;
  private factorials: Num = 0;
  private factorialCount: i32 = 0;
  private bernoullis: Num = 0;
  private dilogarithmTerms: Num = 0;
  private bernoulliCount: i32 = 0;

  reserve(m: Field): void {
    this.capacity = (3 * m.bits) / 8 + 16;
    this.inverses = m.zeros(INVERSE_COUNT);
    this.logarithms = m.zeros(LOGARITHM_COUNT);
    this.rotations = m.zeros(ROTATION_COUNT);
    this.odds = m.room(this.capacity);
    this.zetas = m.zeros(ZETA_COUNT);
    this.piValue = m.room();
    this.factorials = m.room(this.capacity);
    this.bernoullis = m.room(this.capacity);
    this.dilogarithmTerms = m.room(this.capacity);
  }

  pi(m: Field): Num {
    if (this.hasPi) return this.piValue;
    if (m.isLong) m.setSum(this.piValue, m.scale(arccotangent(m, 5), 16), arccotangent(m, 239), -4);
    else ballAt(this.piValue).set(pair(Math.PI, 0), pair(1.2246467991473532e-16, 0), 1e-32);
    this.hasPi = true;
    return this.piValue;
  }

  /** The place of ζ(n), or for n = 1 of Euler's constant, which holds 0 until it is set. Large n have no place. */
  zetaValue(m: Field, n: i32): Num {
    return n < ZETA_COUNT ? m.at(this.zetas, n) : 0;
  }

  inverseOf(m: Field, n: i32): Num {
    if (n >= INVERSE_COUNT) return m.inverse(m.of(n));
    const known = m.at(this.inverses, n);
    if (m.isZero(known)) m.setInverse(known, m.of(n));
    return known;
  }

  /** The place of log(index/32), which holds 0 until it is set. */
  logarithm(m: Field, index: i32): Num {
    return m.at(this.logarithms, index);
  }

  /** The same for e^(iπ·turn/32), from −32 to 32. */
  rotation(m: Field, turn: i32): Num {
    return m.at(this.rotations, turn + 32);
  }

  /** The list of 1/(2k+1). */
  oddInverses(m: Field, count: i32): Num {
    for (; this.oddCount < count; this.oddCount++)
      m.setInverse(m.at(this.odds, this.oddCount), m.of(2 * this.oddCount + 1));
    return this.odds;
  }

  /** The list of 1/k!, with at least `count` entries. */
  inverseFactorials(m: Field, count: i32): Num {
    for (let k = this.factorialCount; k < count; k++) {
      m.copy(m.at(this.factorials, k), k === 0 ? m.one : m.div(m.at(this.factorials, k - 1), m.of(k)));
      this.factorialCount = k + 1;
    }
    return this.factorials;
  }

  /** The list of B(2k)/(2k)!. All terms of this recurrence have one sign, so nothing cancels. */
  bernoulliNumbers(m: Field, count: i32): Num {
    const list = this.bernoullis;
    for (let k = this.bernoulliCount; k < count; k++) {
      const start = mark();
      const sum = m.of(0);
      for (let j = 1; 2 * j < k; j++) m.setProductSum(sum, m.at(list, j), m.at(list, k - j), sum);
      m.setSum(sum, sum, sum, 1);
      if (k % 2 === 0 && k > 0) m.setProductSum(sum, m.at(list, k / 2), m.at(list, k / 2), sum);
      const odd = m.inverse(m.of(2 * k + 1));
      m.copy(m.at(list, k), k < 2 ? m.inverse(m.of(k === 0 ? 1 : 12)) : m.mul(sum, m.scale(odd, -1)));
      m.setProduct(m.at(this.dilogarithmTerms, k), m.at(list, k), odd);
      this.bernoulliCount = k + 1;
      release(start);
    }
    return list;
  }

  /** The list of B(2k)/(2k+1)!. */
  dilogarithmCoefficients(m: Field, count: i32): Num {
    this.bernoulliNumbers(m, count);
    return this.dilogarithmTerms;
  }
}

function arccotangent(m: Field, n: f64): Num {
  const ratio = m.inverse(m.of(-n * n));
  const power = m.inverse(m.of(n));
  const sum = m.clone(power);
  for (let k = 3; m.logSize(power) > -m.bits; k += 2) {
    const start = mark();
    m.setProduct(power, power, ratio);
    m.setProductSum(sum, power, m.inverse(m.of(k)), sum);
    release(start);
  }
  m.widen(sum, m.logSize(power));
  return sum;
}
