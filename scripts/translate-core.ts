// The compiled core as C, for the native kit. wasm2c translates it, and native/engine/wasm-*.h give its operations.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { coreBinary } from "../runtime/core/instance.js";

const NOTE = "/* The series engine of sunrise-integrals, translated from its WebAssembly by wasm2c. Do not edit. */";
const FIRST_DECLARATION = /^(FUNC_TYPE_T\(w2c_|static \w+ w2c_core_)/m;
const TYPE_LOOKUP = /^wasm_rt_func_type_t wasm2c_core_get_func_type\(.*(;$|\{$[\s\S]*?^\}$)/m;
const SEGMENT_REGISTER = /^#if WASM_RT_USE_SEGUE.*\n(?:#if.*\n.*\n#endif\n)?(?:[^#\n]*\n)*#endif\n/gm;
const SHUFFLE = /v128_i8x16_shuffle\((\w+, \w+), ([\d, ]+)\)/g;

/** WebAssembly shuffles only bytes, and compilers do not always see that whole doubles move. */
function shuffleOfDoubles(call: string, operands: string, list: string): string {
  const bytes = list.split(",").map(Number);
  const movesDoubles = bytes.every((byte, k) => byte % 8 === k % 8 && byte >> 3 === bytes[k & 8] >> 3);
  return movesDoubles ? `f64x2_shuffle(${operands}, ${bytes[0] / 8}, ${bytes[8] / 8})` : call;
}

/** wasm2c's own operations are dropped: they guard against hostile code, which costs half of the speed. */
function sourceOf(translation: string): string {
  const start = translation.search(FIRST_DECLARATION);
  if (start < 0) throw new Error("the output of wasm2c has changed its form");
  const functions = translation
    .slice(start)
    .replace(TYPE_LOOKUP, "")
    .replace(SEGMENT_REGISTER, "")
    .replace(SHUFFLE, shuffleOfDoubles)
    .replace(/^ +/gm, "");
  return `${NOTE}\n#include "core.h"\n#include "wasm-module.h"\n\n${functions}`;
}

/** Symbols carry a hash of the binary, so that one program may link kits of different versions. */
function headerOf(translation: string, binary: Uint8Array): string {
  const hash = createHash("sha256").update(binary).digest("hex").slice(0, 8);
  const declarations = translation.replace(TYPE_LOOKUP, "").replace(/^.* w2c_transport_\w+\(.*$/gm, "");
  const symbols = [...declarations.matchAll(/\b(?:w2c|wasm2c)_core_(\w+)(?=\()/g)];
  const renamings = symbols.map(([symbol, name]) => `#define ${symbol} sunrise_core_${hash}_${name}`);
  return [NOTE, ...renamings, declarations].join("\n");
}

/** Writes core.c and core.h. */
export function translateCore(directory: string): void {
  const binary = coreBinary();
  const [input, source, header] = ["core.wasm", "core.c", "core.h"].map((name) => join(directory, name));
  mkdirSync(directory, { recursive: true });
  writeFileSync(input, binary);
  const wasm2c = createRequire(import.meta.url).resolve("wabt/bin/wasm2c");
  execFileSync(process.execPath, [wasm2c, input, "--module-name", "core", "--output", source], { stdio: "inherit" });
  rmSync(input);
  writeFileSync(source, sourceOf(readFileSync(source, "utf8")));
  writeFileSync(header, headerOf(readFileSync(header, "utf8"), binary));
}
