// Compiles core/ to WebAssembly, and embeds the result in runtime/core/binary.ts. Arguments go to the compiler.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const OUTPUT = "runtime/core/binary.ts";
const FLAGS = [
  ...["--runtime", "stub", "--use", "abort="],
  ...["--use", "__new=core/arena/newObject", "--use", "__renew=core/arena/renewObject"],
  ...["--enable", "simd", "--disable", "bulk-memory", "--uncheckedBehavior", "always", "--noAssert"],
  ...["--optimizeLevel", "3", "--shrinkLevel", "0"],
  // Vectors pass only between the module's own functions.
  ...["--disableWarning", "112"],
  ...process.argv.slice(2),
];

/** Functions of up to so many instructions are inlined, which the compiler leaves undone. */
const INLINED_SIZE = 50;

/** Of all that decides the binary. */
function fingerprint(): string {
  const { version } = createRequire(import.meta.url)("assemblyscript/package.json") as { version: string };
  const files = readdirSync("core", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  const sources = files.sort().map((name) => [name, readFileSync(join("core", name), "utf8")]);
  return createHash("sha256")
    .update(JSON.stringify([version, FLAGS, readFileSync(new URL(import.meta.url), "utf8"), sources]))
    .digest("hex");
}

async function compile(): Promise<Uint8Array> {
  // Loading the compiler alone takes a second.
  const { default: asc } = await import("assemblyscript/asc");
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main(["core/index.ts", "--outFile", "core.wasm", ...FLAGS], {
    writeFile(name, contents) {
      if (name.endsWith(".wasm") && typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw new Error(`core/ does not compile:\n${stderr.toString()}`);
  return binary;
}

async function inlined(binary: Uint8Array): Promise<Uint8Array> {
  const { default: binaryen } = await import("assemblyscript/binaryen");
  const { SIMD128, SignExt, NontrappingFPToInt, MutableGlobals } = binaryen.Features;
  const module = binaryen.readBinary(binary);
  module.setFeatures(SIMD128 | SignExt | NontrappingFPToInt | MutableGlobals);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setDebugInfo(FLAGS.includes("--debug"));
  binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
  module.runPasses(["inlining-optimizing"]);
  return module.emitBinary();
}

const header = `// Written by scripts/compile-core.ts from the sources ${fingerprint()}.\n`;
if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, "utf8").startsWith(header)) {
  const text = Buffer.from(await inlined(await compile())).toString("base64");
  writeFileSync(OUTPUT, `${header}export const CORE_BINARY: string = "${text}";\n`);
}
