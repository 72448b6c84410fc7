import { Model, Program } from "../model/model";
import { Ask } from "../protocol";

/** A request in the caller's memory. `Ask` says what each entry means. */
@unmanaged
export class Request {
  @inline
  number(entry: Ask): f64 {
    return load<f64>(changetype<usize>(this) + 8 * entry);
  }

  @inline
  address(entry: Ask): usize {
    return <usize>this.number(entry);
  }

  @inline
  flag(entry: Ask): bool {
    return this.number(entry) !== 0;
  }

  write(entry: Ask, value: f64): void {
    store<f64>(changetype<usize>(this) + 8 * entry, value);
  }

  get model(): Model {
    return changetype<Model>(this.address(Ask.model));
  }

  get recipe(): Program {
    return changetype<Program>(this.address(Ask.recipe));
  }

  wants(index: i32): bool {
    return !this.flag(Ask.wanted) || load<f64>(this.address(Ask.wanted) + 8 * index) !== 0;
  }
}
