// The gamma function, the zeta function and the polylogarithms, written apart from the runtime's.
import { bernoulliDependencies, create, fractionDependencies } from "mathjs";
import { exp, I, log, PI } from "./elementary.js";
import { type Big, big, Complex, DIGITS, real } from "./numbers.js";

const { bernoulli } = create({ bernoulliDependencies, fractionDependencies });

function bernoulliNumber(index: number): Big {
  const { s, n, d } = bernoulli(BigInt(index));
  return big(`${n}`).div(`${d}`).mul(`${s}`);
}

const ONE = real(1);
const ZETA_OF_TWO = new Complex(PI.mul(PI).div(6));
/** From here on, this many terms of an asymptotic series give all digits. */
const FAR = 40;

const total = (count: number, term: (k: number) => Complex) =>
  Array.from({ length: count }, (_, k) => term(k)).reduce((a, b) => a.add(b), real(0));
const product = (count: number, factor: (k: number) => Complex) =>
  Array.from({ length: count }, (_, k) => factor(k)).reduce((a, b) => a.mul(b), ONE);

/** Gives the product of the first n factors, each from the one before. */
function runningProduct(factor: (k: number) => Complex): (n: number) => Complex {
  const products = [ONE];
  return (n) => {
    for (let k = products.length - 1; k < n; k++) products.push(products[k].mul(factor(k)));
    return products[n];
  };
}

/** Gives z^n/n!. */
const taylorTerms = (z: Complex) => runningProduct((k) => z.div(real(k + 1)));

/** Σ B(k)·u^(k+1)/(k+1)! with u = −log(1 − z). */
function dilogarithmNearZero(z: Complex): Complex {
  const u = log(ONE.sub(z)).scale(-1);
  const square = u.mul(u);
  let sum = u.sub(square.scale(0.25));
  for (let k = 2, weight = u; ; k += 2) {
    weight = weight.mul(square).div(real(k * (k + 1)));
    const term = weight.scale(bernoulliNumber(k));
    if (!(term.order > sum.order - DIGITS)) return sum;
    sum = sum.add(term);
  }
}

export function Li2(z: Complex): Complex {
  if (z.isReal && z.re.eq(1)) return ZETA_OF_TWO;
  const inDisc = (w: Complex) => {
    if (!w.re.gt(0.5)) return dilogarithmNearZero(w);
    return ZETA_OF_TWO.sub(log(w).mul(log(ONE.sub(w)))).sub(dilogarithmNearZero(ONE.sub(w)));
  };
  if (!z.norm().gt(1)) return inDisc(z);
  const logarithm = log(z.scale(-1));
  return inDisc(ONE.div(z)).add(ZETA_OF_TWO).add(logarithm.mul(logarithm).scale(0.5)).scale(-1);
}

/** By Stirling's series, far to the right. */
export function gamma(z: Complex): Complex {
  const steps = Math.max(0, Math.ceil(FAR - z.re.toNumber()));
  const far = z.add(real(steps));
  const inverse = ONE.div(far);
  const tail = total(FAR, (k) =>
    product(2 * k + 1, () => inverse).scale(bernoulliNumber(2 * k + 2).div((2 * k + 2) * (2 * k + 1))),
  );
  const logarithm = far
    .sub(real(0.5))
    .mul(log(far))
    .sub(far)
    .add(real(PI.mul(2).ln().div(2)))
    .add(tail);
  return exp(logarithm).div(product(steps, (k) => z.add(real(k))));
}

/** The n-th derivative of the digamma function, by the derivatives of Stirling's series. */
export function polygamma(n: number, z: Complex): Complex {
  const steps = Math.max(0, Math.ceil(FAR + n - z.re.toNumber()));
  const far = z.add(real(steps));
  /** The n-th derivative of w^−p. */
  const derivative = (w: Complex, p: number, order = n) =>
    product(order, (k) => real(-p - k)).div(product(p + order, () => w));
  const leading = n === 0 ? log(far) : derivative(far, 1, n - 1);
  const tail = total(FAR, (k) => derivative(far, 2 * k + 2).scale(bernoulliNumber(2 * k + 2).div(2 * k + 2)));
  return leading
    .sub(derivative(far, 1).scale(0.5))
    .sub(tail)
    .sub(total(steps, (k) => derivative(z.add(real(k)), 1)));
}

/** By the formula of Euler and Maclaurin, and to the left by reflection. */
export function zeta(s: Complex): Complex {
  if (s.isReal && s.re.isInteger() && s.re.lt(0)) return real(bernoulliNumber(1 - s.re.toNumber()).div(s.re.sub(1)));
  if (s.re.lt(0)) {
    const [ahead, behind] = [1, -1].map((sign) => exp(s.mul(I).scale(PI.mul(sign / 2))));
    const weight = exp(s.scale(PI.mul(2).ln()))
      .mul(ahead.sub(behind))
      .div(I.scale(PI.mul(2)));
    return weight.mul(gamma(ONE.sub(s))).mul(zeta(ONE.sub(s)));
  }
  const cut = FAR + Math.ceil(s.im.abs().toNumber());
  const term = (n: number) => exp(s.scale(big(n).ln().neg()));
  const tail = total(FAR, (k) =>
    product(2 * k + 1, (j) => s.add(real(j)).div(real(cut * (j + 2)))).scale(bernoulliNumber(2 * k + 2)),
  );
  return total(cut - 1, (k) => term(k + 1)).add(term(cut).mul(real(cut).div(s.sub(ONE)).add(real(0.5)).add(tail)));
}

const harmonicNumber = (n: number) => total(n, (k) => ONE.div(real(k + 1)));

export function eulerGamma(): Complex {
  const tail = total(FAR, (k) =>
    real(
      bernoulliNumber(2 * k + 2).div(
        big(FAR)
          .pow(2 * k + 2)
          .mul(2 * k + 2),
      ),
    ),
  );
  return harmonicNumber(FAR)
    .sub(real(big(FAR).ln().add(big(0.5).div(FAR))))
    .add(tail);
}

/** The terms of each series here fall by a factor of about 2. */
const TERMS = 4 * DIGITS;

export function Li(n: number, z: Complex): Complex {
  const size = z.abs();
  const power = runningProduct(() => z);
  if (size.lte(0.5)) return total(TERMS, (k) => power(k + 1).scale(big(k + 1).pow(-n)));
  if (size.gt(2)) {
    // The inversion formula, with the Bernoulli polynomial written out.
    const turn = I.scale(PI.mul(2));
    const [ofTurn, ofShifted] = [turn, log(z.scale(-1)).add(turn.scale(0.5))].map(taylorTerms);
    const polynomial = total(n + 1, (k) =>
      ofTurn(k)
        .mul(ofShifted(n - k))
        .scale(k === 1 ? -0.5 : bernoulliNumber(k)),
    );
    return Li(n, ONE.div(z))
      .scale(n % 2 === 0 ? -1 : 1)
      .sub(polynomial);
  }
  if (z.isReal && z.re.eq(1)) return zeta(real(n));
  const logarithm = log(z);
  const coefficient = (k: number) =>
    k === n - 1 ? harmonicNumber(k).sub(log(logarithm.scale(-1))) : zeta(real(n - k));
  const term = taylorTerms(logarithm);
  const value = total(n + TERMS, (k) => term(k).mul(coefficient(k)));
  return z.isReal && z.re.lt(1) ? new Complex(value.re) : value;
}
