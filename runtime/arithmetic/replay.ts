import type { Arithmetic } from "./arithmetic.js";
import { doubleDouble, type WideBall } from "./double-double.js";
import { type Kernel, record } from "./recorder.js";
import { WideTape } from "./wide-tape.js";

const tapes = new WeakMap<Kernel, WideTape>();

/** The same as `kernel(m, ...lists)`, but faster in double-double. The lists must not change afterwards. */
export function replay<T>(kernel: Kernel, m: Arithmetic<T>, ...lists: (readonly T[])[]): T[] {
  if (m.unit !== doubleDouble.unit) return kernel(m, ...lists);
  let tape = tapes.get(kernel);
  if (!tape) {
    const { steps, results } = record(
      kernel,
      lists.map(({ length }) => length),
    );
    tape = new WideTape(steps, results);
    tapes.set(kernel, tape);
  }
  return tape.run(lists as (readonly WideBall[])[]) as T[];
}
