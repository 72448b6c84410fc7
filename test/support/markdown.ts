import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./cli.js";

export const readPage = (page) => readFileSync(join(ROOT, page), "utf8");

/** The fenced blocks of a page, in order. `info` is what follows the opening fence, such as "text output". */
export function codeBlocks(page) {
  return [...readPage(page).matchAll(/^```(.*)\n([\s\S]*?)^```$/gm)].map(([, info, code]) => ({ info, code }));
}
