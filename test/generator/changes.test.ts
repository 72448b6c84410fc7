import { expect, test } from "vitest";
import { describeChanges } from "../../generator/changes.js";
import { edited, exampleText, generateText, specText } from "./support.js";

async function changesBetween(...texts) {
  const [before, after] = await Promise.all(texts.map((text) => generateText(text)));
  const lines = describeChanges(before.manifest, after.manifest);
  return { entries: lines.filter((line) => !line.includes("→")), counts: lines.filter((line) => line.includes("→")) };
}

const changesAfter = (example, from, to) =>
  changesBetween(exampleText(example), edited(exampleText(example), from, to));

test("a changed coefficient is reported in exactly the entries that it reaches", async () => {
  const { entries } = await changesAfter("hypergeometric", "a*b*F", "2*a*b*F");
  expect(entries).toEqual(["general: changed matrix[H, F]", "general/start: changed matrix[H, F], start[H]"]);
});

test("a new source term is reported with the operation counts before and after", async () => {
  const { entries, counts } = await changesAfter("hypergeometric", "dF/dz = H", "dF/dz = H + z^3");
  expect(entries).toEqual(["general: changed source[F]", "general/start: changed source[F]"]);
  expect(counts).toContainEqual(expect.stringMatching(/^general\/start: \S+: \d+ additions?.* → \d+ additions/));
});

test("a changed closed form is reported where it is used", async () => {
  const { entries } = await changesAfter("bubble", "-2*pi*sqrt(m1*m2)/M", "-3*pi*sqrt(m1*m2)/M");
  expect(entries).toEqual(["general/threshold: changed start[G]", "equalMasses/threshold: changed start[G]"]);
});

test("the same equation written differently changes no entry", async () => {
  const { entries } = await changesAfter("hypergeometric", "z*(1-z) * dH/dz = a*b*F", "(z - z^2)*dH/dz - b*F*a = 0");
  expect(entries).toEqual([]);
});

test("the side, plain formulas, charts and cases are reported too", async () => {
  const before = specText({ parameters: ["a"], formulas: { "f(x)": "x + 1" }, charts: { old: { like: "start" } } });
  const cases = { constructor: { when: { a: 0 } } };
  const after = specText({ parameters: ["a"], formulas: { "f(x)": "x + 2" }, side: "below", cases });
  expect((await changesBetween(before, after)).entries).toEqual([
    "the spec: changed side, formulas[f]",
    "constructor: new",
    "constructor/start: new",
    "general/old: removed",
  ]);
});
