// The functions as generated code calls them. Each looks at its argument to choose a method, so a recording has to
// keep it as one step.
import type { Arithmetic } from "./arithmetic.js";
import * as functions from "./functions.js";
import { Recorder, type Step, type UnaryFunction } from "./recorder.js";

function recordable(apply: UnaryFunction): UnaryFunction {
  return <T>(m: Arithmetic<T>, a: T) => (m instanceof Recorder ? (m.call(apply, a as Step) as T) : apply(m, a));
}

export const abs = recordable(functions.abs);
export const atan = recordable(functions.atan);
export const cos = recordable(functions.cos);
export const exp = recordable(functions.exp);
export const im = recordable(functions.im);
export const Li2 = recordable(functions.Li2);
export const log = recordable(functions.log);
export const re = recordable(functions.re);
export const sign = recordable(functions.sign);
export const sin = recordable(functions.sin);
export const sqrt = recordable(functions.sqrt);
export const xlogx = recordable(functions.xlogx);

export const pi = <T>(m: Arithmetic<T>): T =>
  m instanceof Recorder ? (m.call(functions.pi, m.of(0) as Step) as T) : functions.pi(m);
