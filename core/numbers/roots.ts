// All roots of a polynomial, as balls.
import { mark, release, zeroList } from "../arena";
import { sqrt } from "./elementary";
import { Field, Num } from "./field";
import { logOf, logSum } from "./magnitude";
import { im, pair, re } from "./pair";
import { deflated, horner } from "./polynomial";

/** Guesses on circles whose radii follow from the hull of the coefficients' sizes, as Bini does. */
function firstGuesses(m: Field, coefficients: Num, degree: i32): Num {
  const roots = m.room(degree);
  for (let from = 0; from < degree; ) {
    const base = logSum(m.logSize(m.at(coefficients, from)), m.logRadius(m.at(coefficients, from)));
    let to = degree;
    let slope = -Infinity;
    for (let k = from + 1; k <= degree; k++) {
      const rise = (m.logSize(m.at(coefficients, k)) - base) / (k - from);
      if (rise < slope) continue;
      slope = rise;
      to = k;
    }
    for (let k = from; k < to; k++) {
      const angle = 0.4 + from + (2 * Math.PI * (k - from)) / (to - from);
      m.set(m.at(roots, k), pair(Math.cos(angle), Math.sin(angle)), <i32>max(min(-slope, 1e6), -1e6));
    }
    from = to;
  }
  return roots;
}

/** The correction of Weierstrass. `degree` times its size bounds the distance from a root. */
function correction(m: Field, coefficients: Num, degree: i32, roots: Num, k: i32): Num {
  const divisor = m.clone(m.at(coefficients, degree));
  for (let j = 0; j < degree; j++) if (j !== k) m.setProduct(divisor, divisor, m.sub(m.at(roots, k), m.at(roots, j)));
  return m.div(horner(m, coefficients, degree + 1, m.at(roots, k)), divisor);
}

function iterated(m: Field, coefficients: Num, degree: i32): Num {
  const roots = firstGuesses(m, coefficients, degree);
  const errors = zeroList<f64>(degree);
  // A multiple root gains only a bit or so in each round.
  for (let round = 0, moved = true; moved && round < 2 * m.bits + 20 * degree; round++) {
    moved = false;
    for (let k = 0; k < degree; k++) {
      const start = mark();
      const step = correction(m, coefficients, degree, roots, k);
      errors[k] = m.isFinite(step) ? logSum(m.logSize(step), m.logRadius(step)) + logOf(degree) : Infinity;
      if (!m.mayBeZero(step)) {
        m.copy(m.at(roots, k), m.centre(m.sub(m.at(roots, k), step)));
        moved = true;
      }
      release(start);
    }
  }
  for (let k = 0; k < degree; k++) m.widen(m.at(roots, k), errors[k]);
  return roots;
}

/** The roots of a quadratic, given b² − 4ac. */
export function quadraticRoots(m: Field, coefficients: Num, discriminant: Num): Num {
  const linear = m.at(coefficients, 1);
  const root = sqrt(m, discriminant);
  const scale = -(<i32>max(min(max(m.logSize(linear), m.logSize(root)), 1e6), -1e6));
  const b = m.rough(linear, scale);
  const r = m.rough(root, scale);
  const half = m.scale(m.add(linear, root, re(b) * re(r) + im(b) * im(r) < 0 ? -1 : 1), -0.5);
  const roots = m.room(2);
  m.copy(roots, m.div(half, m.at(coefficients, 2)));
  m.copy(m.at(roots, 1), m.isZero(discriminant) ? roots : m.div(coefficients, half));
  return roots;
}

/** The balls of a multiple root overlap. */
export function rootsOf(m: Field, coefficients: Num, degree: i32): Num {
  if (degree === 1) return m.div(m.scale(coefficients, -1), m.at(coefficients, 1));
  if (!m.isZero(coefficients)) return iterated(m, coefficients, degree);
  const roots = m.zeros(degree);
  const others = rootsOf(m, m.at(coefficients, 1), degree - 1);
  for (let k = 1; k < degree; k++) m.copy(m.at(roots, k), m.at(others, k - 1));
  return roots;
}

/** A root of this multiplicity is a simple one of a derivative, where Newton's method gives all its digits. */
export function refinedRoot(m: Field, coefficients: Num, degree: i32, guess: Num, multiplicity: i32): Num {
  let root = guess;
  let step = m.zero;
  for (let known = 4; known < 4 * m.bits; known *= 2) {
    root = m.centre(root);
    let rest = coefficients;
    for (let k = 0; k < multiplicity - 1; k++) rest = m.at(deflated(m, rest, degree + 1 - k, root), 1);
    const last = deflated(m, rest, degree + 2 - multiplicity, root);
    step = m.div(last, m.scale(horner(m, m.at(last, 1), degree + 1 - multiplicity, root), multiplicity));
    root = m.sub(root, step);
    if (m.mayBeZero(step)) break;
  }
  m.widen(root, m.logSize(step));
  return root;
}
