// Compiles core/ to WebAssembly, and embeds the result in runtime/core/binary.ts.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const FLAGS = [
  ...["--runtime", "stub", "--use", "__new=core/arena/newObject", "--use", "__renew=core/arena/renewObject", "--use", "abort="],
  ...["--enable", "simd", "--disable", "bulk-memory", "--uncheckedBehavior", "always", "--noAssert"],
  ...["--optimizeLevel", "3", "--shrinkLevel", "0"],
  // Vectors pass only between the module's own functions.
  ...["--disableWarning", "112"],
  ...process.argv.slice(2),
];

let binary: Uint8Array | undefined;
const { error, stderr } = await asc.main(["core/index.ts", "--outFile", "core.wasm", ...FLAGS], {
  writeFile(name, contents) {
    if (name.endsWith(".wasm") && typeof contents !== "string") binary = contents;
  },
});
if (error || !binary) throw new Error(`core/ does not compile:\n${stderr.toString()}`);
const module = binaryen.readBinary(binary);
module.setFeatures(binaryen.Features.SIMD128 | binaryen.Features.SignExt | binaryen.Features.NontrappingFPToInt | binaryen.Features.MutableGlobals);
binaryen.setOptimizeLevel(3);
binaryen.setShrinkLevel(0);
binaryen.setDebugInfo(FLAGS.includes("--debug"));
binaryen.setAlwaysInlineMaxSize(+(process.env.IN ?? 50));
module.runPasses(["inlining-optimizing"]);
binary = module.emitBinary();
writeFileSync(
  "runtime/core/binary.ts",
  `// Written by scripts/compile-core.ts.\nexport const CORE_BINARY: string = "${Buffer.from(binary).toString("base64")}";\n`,
);
