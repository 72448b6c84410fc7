import { assemble, type Kit } from "./assemble.js";
import { writeKit } from "./write.js";

// The generator is slow to load, and only a spec needs it.
async function kitOf(specFile: string | undefined): Promise<Kit> {
  if (specFile === undefined) return (await import("./self-energy-kit.js")).selfEnergyKit();
  return (await import("./system-kit.js")).systemKit(specFile);
}

export async function writeNative(specFile: string | undefined, directory: string): Promise<void> {
  if (directory === "") throw new Error("--out needs the name of a folder");
  const kit = await kitOf(specFile);
  const count = writeKit(directory, kit.name, assemble(kit));
  const outcome = count === 0 ? " is up to date" : `: ${count} ${count === 1 ? "file" : "files"} updated`;
  console.log(`${directory}${outcome}; make builds lib${kit.name}.a there`);
}
