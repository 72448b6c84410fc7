import { SpecError } from "../../generator/errors.js";
import type { Tree } from "../formula/tree.js";
import type { CaseReading } from "../reading/read.js";

/** What the spec's constants mean in a case. One that it defines by the names of a chart has no meaning outside it. */
export function constantsOf({ spec, lookUp }: CaseReading): Map<string, Tree> {
  const constants = new Map<string, Tree>();
  for (const [name, { parameters }] of spec.definitions) {
    try {
      if (!parameters) constants.set(name, lookUp(name));
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
    }
  }
  return constants;
}
