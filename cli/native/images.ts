// Models and programs as arrays of C.
import { encodeModel } from "../../runtime/core/encode-model.js";
import { encodeProgram } from "../../runtime/core/encode-tape.js";
import type { Model } from "../../runtime/model.js";
import type { Program } from "../../runtime/tape.js";
import { cNumber, cStrings } from "./c-text.js";

const NUMBERS_PER_LINE = 24;

/** Each method returns C that refers to what `definitions` has. */
export class Images {
  private readonly images: string[] = [];

  get count(): number {
    return this.images.length;
  }

  get definitions(): string {
    return this.images.join("\n");
  }

  /** A pointer to an engine_image. */
  program(program: Program): string {
    return this.add(encodeProgram(program));
  }

  /** The initialiser of an engine_model. */
  model(model: Model, shown: number): string {
    const domain = cStrings(model.domain.map(({ text }) => text));
    return `{${this.add(encodeModel(model))}, ${model.functions.length}, ${shown}, (const char *const[])${domain}}`;
  }

  private add(numbers: readonly number[]): string {
    const slot = this.count;
    const list = numbers.map((number, k) => `${k % NUMBERS_PER_LINE === 0 ? "\n" : ""}${cNumber(number)}`).join();
    const initialiser = `{${slot}, ${numbers.length}, (const double[]){${list}}}`;
    this.images.push(`static const engine_image image_${slot} = ${initialiser};`);
    return `&image_${slot}`;
  }
}

export const sideOf = ({ side }: Model) => (side === "above" ? 1 : -1);
