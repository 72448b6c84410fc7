import type Fraction from "fraction.js";

/** Past this, what is left of a number counts as a prime. That can hide a relation, but invents none. */
const LARGEST_DIVISOR = 100_000n;

function wholeRoot(value: bigint): bigint {
  let root = value;
  for (let next = (root + 1n) >> 1n; next < root; next = (root + value / root) >> 1n) root = next;
  return root;
}

/** √value = (whole/value.d)·Π √square, where the squares are −1 and different primes. */
export function splitSquareRoot({ s, n, d }: Fraction): { whole: bigint; squares: bigint[] } {
  const squares = s < 0n ? [-1n] : [];
  let [rest, whole] = [n * d, 1n];
  for (let prime = 2n; prime <= LARGEST_DIVISOR && prime * prime <= rest; prime++) {
    for (; rest % (prime * prime) === 0n; rest /= prime * prime) whole *= prime;
    if (rest % prime !== 0n) continue;
    squares.push(prime);
    rest /= prime;
  }
  const root = wholeRoot(rest);
  return root * root === rest ? { whole: whole * root, squares } : { whole, squares: [...squares, rest] };
}
