// The compiled series engine, and its memory.
import { CORE_BINARY } from "./binary.js";

/** See core/index.ts. Pointers are byte addresses. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  reserve(bytes: number): number;
  releaseFrom(address: number): void;
  loadModel(image: number): number;
  loadProgram(image: number): number;
  solve(request: number): number;
  scan(request: number, points: number, count: number, values: number, errors: number, statuses: number): void;
  evaluate(program: number, numbers: number, goalBits: number, floor: number, answers: number): number;
}

// Node and browsers both have it, but only the browsers' types say so.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
  RuntimeError: ErrorConstructor;
};

let compiled: object | undefined;

export function coreBinary(): Uint8Array {
  const text = atob(CORE_BINARY);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = text.charCodeAt(k);
  return bytes;
}

/** The engine traps only when its memory cannot grow. */
export const isOutOfMemory = (error: unknown): boolean =>
  error instanceof WebAssembly.RuntimeError && error.message.includes("unreachable");

export class Core {
  readonly exports: Exports;
  /** Told how far a path with long numbers has got, from 0 to 1. */
  onProgress: ((fraction: number) => void) | undefined;
  private view = new Float64Array(0);

  constructor() {
    compiled ??= new WebAssembly.Module(coreBinary());
    const transport = { reportProgress: (fraction: number) => this.onProgress?.(fraction) };
    this.exports = new WebAssembly.Instance(compiled, { transport }).exports;
  }

  /** All of the memory. Any call may grow it, which empties the view that was handed out before. */
  get doubles(): Float64Array {
    if (this.view.length === 0) this.view = new Float64Array(this.exports.memory.buffer);
    return this.view;
  }

  /** Returns the index in `doubles`, which is an eighth of the address. */
  reserve(count: number): number {
    return this.exports.reserve(8 * count) >>> 3;
  }

  releaseFrom(index: number): void {
    this.exports.releaseFrom(8 * index);
  }

  /** Returns the address. */
  place(image: readonly number[]): number {
    const index = this.reserve(image.length);
    this.doubles.set(image, index);
    return 8 * index;
  }
}
