// Results are complex.js numbers. That library takes anything below 1e-15 for 0, and NaN for infinite; these do not.
import { Complex } from "complex.js";

type Operand = Parameters<Complex["add"]>;
type Method = (this: Complex, ...operand: Operand) => unknown;

/** Below this modulus, the squares that complex.js forms underflow. Above its inverse they overflow. */
const TINY = 2 ** -500;

class ComplexResult extends Complex {
  override toString(): string {
    const { re, im } = this;
    if (this.isNaN()) return "NaN";
    // Two infinite parts are complex.js's one point at infinity.
    if (im === 0 || (re === Infinity && im === Infinity)) return String(re);
    const imaginary = `${Math.abs(im) === 1 ? "" : Math.abs(im)}i`;
    if (re === 0) return im < 0 ? `-${imaginary}` : imaginary;
    return `${re} ${im < 0 ? "-" : "+"} ${imaginary}`;
  }

  /** complex.js gives null for a value that is not real, which counts as 0 in sums and comparisons. */
  override valueOf(): number {
    return this.im === 0 ? this.re : NaN;
  }

  /** `"F0 = " + value` would otherwise print `valueOf()`. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" || (hint === "default" && this.im === 0) ? this.valueOf() : this.toString();
  }

  override equals(...operand: Operand): boolean {
    const { re, im } = new Complex(...operand);
    return this.re === re && this.im === im;
  }

  override isInfinite(): boolean {
    return !this.isFinite() && !this.isNaN();
  }

  override abs(): number {
    return Math.hypot(this.re, this.im);
  }

  override sign(): Complex {
    return this.div(this.abs());
  }

  override inverse(): Complex {
    return complex(1, 0).div(this);
  }

  override log(): Complex {
    return complex(Math.log(this.abs()), this.arg());
  }

  override sqrt(): Complex {
    if (!isTiny(this)) return adopt(super.sqrt());
    const enlarged = this.div(TINY ** 2);
    return enlarged.sqrt().mul(TINY);
  }

  override pow(...exponent: Operand): Complex {
    if (involvesNaN(this, exponent)) return complex(NaN, NaN);
    const isExtreme = isTiny(this) || this.abs() > 1 / TINY;
    if (!isExtreme || this.im === 0) return adopt(super.pow(...exponent));
    const logarithm = this.log().mul(...exponent);
    return logarithm.exp();
  }
}

/** A complex.js number that prints and compares as what it is, however small. So does all that is computed from it. */
export function complex(re: number, im: number): Complex {
  return new ComplexResult(re, im);
}

const isTiny = (value: Complex) => !value.isZero() && value.abs() < TINY;

const involvesNaN = (value: Complex, operand: Operand) => value.isNaN() || new Complex(...operand).isNaN();

const adopt = ({ re, im }: Complex) => complex(re, im);

/** complex.js makes its results of its own class, and would turn 1/NaN into 0. */
function keepingClass(method: Method): Method {
  return function (...operand) {
    const result = method.apply(this, operand);
    if (!(result instanceof Complex)) return result;
    return involvesNaN(this, operand) ? complex(NaN, NaN) : adopt(result);
  };
}

for (const [name, member] of Object.entries(Complex.prototype)) {
  if (typeof member !== "function" || Object.hasOwn(ComplexResult.prototype, name)) continue;
  const method = { value: keepingClass(member), writable: true, configurable: true };
  Object.defineProperty(ComplexResult.prototype, name, method);
}
