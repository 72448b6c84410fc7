// A spec gives the same solver however it was typed and saved.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../../generator/generate.js";
import { readSpec } from "../../generator/spec/read.js";
import { scratchDirectory } from "../support/cli.js";
import { exampleText } from "./support.js";

const CLEAN = exampleText("bubble");

async function filesFrom(content) {
  const file = join(scratchDirectory(), "bubble.yaml");
  writeFileSync(file, content);
  return (await generate(readSpec(file))).files;
}

const windows = CLEAN.replaceAll("\n", "\r\n");
const utf16 = (text) => Buffer.from(text, "utf16le");
const inFormulas = (pattern, replacement) => {
  const start = CLEAN.indexOf("definitions:");
  return CLEAN.slice(0, start) + CLEAN.slice(start).replaceAll(pattern, replacement);
};

const SPELLINGS = {
  "Windows line endings": windows,
  "old Mac line endings": CLEAN.replaceAll("\n", "\r"),
  "a byte-order mark": `\ufeff${windows}`,
  "UTF-16 as PowerShell writes it": utf16(`\ufeff${windows}`),
  "big-endian UTF-16": utf16(`\ufeff${CLEAN}`).swap16(),
  "UTF-16 without a mark": utf16(CLEAN),
  "** for powers": inFormulas("^", "**"),
  "superscript powers": inFormulas("^2", "²"),
  "a Unicode minus": inFormulas(/(?<!^ *)-(?!body)/gm, "−"),
  "an en dash": inFormulas(/(?<!^ *)-(?!body)/gm, "–"),
  "a dot for products": inFormulas("*", "·"),
  "Fortran's 2.*x": inFormulas(/\b2\*/g, "2.*"),
  "Mathematica's ==": inFormulas("dB/dp =", "dB/dp =="),
  "no-break spaces": inFormulas(" ", "\u00a0"),
  "an empty section": `${CLEAN}formulas:\n  # f(x): x\n`,
};

let cleanFiles = null;

test.each(Object.keys(SPELLINGS))("%s", async (name) => {
  expect(SPELLINGS[name]).not.toEqual(CLEAN);
  cleanFiles ??= await filesFrom(CLEAN);
  expect(await filesFrom(SPELLINGS[name])).toEqual(cleanFiles);
});

test("a legacy code page is refused with its line, and not guessed", async () => {
  const bytes = Buffer.from("format: 1\ndescription: m²\n", "latin1");
  await expect(filesFrom(bytes)).rejects.toThrow(/bubble.yaml:2: .*save the file as UTF-8/);
});

test("lines are counted rightly in a Windows file", async () => {
  const line = CLEAN.split("\n").indexOf("  y: m2^2") + 1;
  await expect(filesFrom(`\ufeff${windows.replace("m2^2", "m3^2")}`)).rejects.toThrow(`bubble.yaml:${line}: `);
});
