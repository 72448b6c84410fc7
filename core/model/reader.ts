import { zeroList } from "../arena";

/** Reads a model or a program from a list of doubles. `runtime/core/encode.ts` writes them. */
export class Reader {
  constructor(private address: usize) {}

  real(): f64 {
    this.address += 8;
    return load<f64>(this.address - 8);
  }

  whole(): i32 {
    return <i32>this.real();
  }

  flag(): bool {
    return this.real() !== 0;
  }

  wholes(): StaticArray<i32> {
    const list = zeroList<i32>(this.whole());
    for (let k = 0; k < list.length; k++) list[k] = this.whole();
    return list;
  }

  list<T>(read: (reader: Reader) => T): StaticArray<T> {
    const list = zeroList<T>(this.whole());
    for (let k = 0; k < list.length; k++) list[k] = read(this);
    return list;
  }
}
