import type { Arithmetic } from "./arithmetic.js";
import { doubleDouble, type WideBall } from "./double-double.js";
import { Recorder } from "./recorder.js";
import { WideTape } from "./wide-tape.js";

/** Generated code in any arithmetic, whose arguments are lists of fixed lengths. */
type Kernel = <T>(ops: Arithmetic<T>, ...lists: (readonly T[])[]) => T[];

const tapes = new WeakMap<Kernel, WideTape>();

function recorded(kernel: Kernel, lists: readonly (readonly unknown[])[]): WideTape {
  const recorder = new Recorder();
  const results = kernel(recorder, ...lists.map((list) => list.map(() => recorder.input())));
  const tape = new WideTape(recorder.steps, results);
  tapes.set(kernel, tape);
  return tape;
}

/** The same as `kernel(m, ...lists)`, but faster in double-double. */
export function replay<T>(kernel: Kernel, m: Arithmetic<T>, ...lists: (readonly T[])[]): T[] {
  if (m.unit !== doubleDouble.unit) return kernel(m, ...lists);
  const tape = tapes.get(kernel) ?? recorded(kernel, lists);
  let index = 0;
  for (const list of lists) for (let k = 0; k < list.length; k++) tape.store(index++, list[k] as WideBall);
  return tape.run() as T[];
}
