import { DOUBLE_BITS, WIDE_BITS } from "../numbers/ball";
import { Field } from "../numbers/field";
import { Noise } from "../series/shadows";

/** What outlives a call: the two fixed precisions with their constants. It holds nothing of any call's input. */
export class Context {
  readonly double: Field = new Field(DOUBLE_BITS);
  readonly wide: Field = new Field(WIDE_BITS);
  readonly noise: Noise = new Noise();

  /** Double-double, or more if that is too little. */
  fieldFor(bits: i32): Field {
    return bits <= WIDE_BITS ? this.wide : new Field(bits);
  }
}
