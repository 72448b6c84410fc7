import { DOUBLE_BITS, WIDE_BITS } from "../numbers/ball";
import { Field } from "../numbers/field";
import { Noise } from "../series/shadows";
import { Terms } from "../series/terms";

/** What outlives a call: the two fixed precisions with their constants. It holds nothing of any call's input. */
export class Context {
  private readonly double: Field = new Field(DOUBLE_BITS);
  readonly wide: Field = new Field(WIDE_BITS);
  readonly noise: Noise = new Noise();

  /** For a tolerance of 2^−bits, in doubles or else in the problem's arithmetic. */
  termsFor(ofProblem: Field, bits: i32, headroom: i32): Terms {
    return new Terms(bits <= DOUBLE_BITS ? this.double : ofProblem, bits, headroom, this.noise);
  }

  /** Double-double, or more if that is too little. */
  fieldFor(bits: i32): Field {
    return bits <= WIDE_BITS ? this.wide : new Field(bits);
  }
}
