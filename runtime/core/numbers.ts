// Numbers on their way into and out of the core's memory.
import { Answer, BALL_LENGTH } from "../../core/protocol.js";

/** A centre of about 30 digits, and a bound on its distance from the value. */
export interface Ball {
  readonly re: number;
  readonly im: number;
  readonly reTail: number;
  readonly imTail: number;
  readonly radius: number;
}

export type Input = number | Pick<Ball, "re" | "im"> | Ball;

export function writeInputs(memory: Float64Array, from: number, inputs: readonly Input[]): void {
  for (let k = 0, at = from; k < inputs.length; k++, at += BALL_LENGTH) {
    const input = inputs[k];
    const isBall = typeof input === "object" && "radius" in input;
    memory[at + Answer.re] = typeof input === "number" ? input : input.re;
    memory[at + Answer.im] = typeof input === "number" ? 0 : input.im;
    memory[at + Answer.reTail] = isBall ? input.reTail : 0;
    memory[at + Answer.imTail] = isBall ? input.imTail : 0;
    memory[at + Answer.radius] = isBall ? input.radius : 0;
  }
}

export function readBall(memory: Float64Array, at: number): Ball {
  return {
    re: memory[at + Answer.re],
    im: memory[at + Answer.im],
    reTail: memory[at + Answer.reTail],
    imTail: memory[at + Answer.imTail],
    radius: memory[at + Answer.radius],
  };
}

/** (re + i·im)·2^exponent */
export interface LongNumber {
  readonly re: bigint;
  readonly im: bigint;
  readonly exponent: number;
}

const LIMB_BITS = 22;

/** So many limbs hold a number to 2^−40 of its last bit. */
export const limbsFor = (bits: number): number => Math.ceil((bits + 40) / LIMB_BITS) + 1;

/** The doubles that a number of so many limbs takes. */
export const longLength = (limbCount: number): number => 2 * limbCount + 2;

export function readLong(memory: Float64Array, at: number, limbCount: number): LongNumber {
  const [re, im] = [0, 1].map((part) => {
    let sum = 0n;
    for (let k = 1; k <= limbCount; k++) sum = (sum << BigInt(LIMB_BITS)) + BigInt(memory[at + 2 * k + part]);
    return sum;
  });
  return { re, im, exponent: memory[at] - LIMB_BITS * (limbCount - 1) };
}
