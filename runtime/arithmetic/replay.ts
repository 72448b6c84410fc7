import type { Arithmetic } from "./arithmetic.js";
import { doubleDouble, type WideBall } from "./double-double.js";
import { type Kernel, tapeStore } from "./recorder.js";
import { WideTape } from "./wide-tape.js";

const tapeOf = tapeStore(({ steps, results }) => new WideTape(steps, results));

/** The same as `kernel(m, ...lists)`, but faster in double-double. The lists must not change afterwards. */
export function replay<T>(kernel: Kernel, m: Arithmetic<T>, ...lists: (readonly T[])[]): T[] {
  if (m.unit !== doubleDouble.unit) return kernel(m, ...lists);
  return tapeOf(kernel, lists).run(lists as (readonly WideBall[])[]) as T[];
}
