import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { DOMParser } from "linkedom";
import { expect } from "vitest";
import { ROOT } from "../support/cli.js";

const specFile = (name) => join(ROOT, "test/cli/specs", name);

/** L = −log(1 − s/m²) and D = Li2(s/m²). */
export const DILOGARITHM = specFile("dilogarithm.yaml");
/** P = x^eps/eps and its multiple Q = (a + 10·A)·P, as orders in eps. */
export const POWER = specFile("power.yaml");

export const readRows = (csv) => parse(csv, { columns: true });

export function readPlot(svg) {
  const document = new DOMParser().parseFromString(svg, "image/svg+xml");
  const all = (name, tag) => [...document.querySelectorAll(`[aria-description="${name}"] ${tag}`)];
  const points = (path) => [...path.getAttribute("d").matchAll(/[ML]([^,]+),([^L]+)/g)].map(([, x, y]) => [+x, +y]);
  return {
    curves: (name) => all(name, "path").map(points),
    rules: (name) => all(name, "line").map((line) => Number(line.getAttribute("x1"))),
    lost: all("not found", "path").length,
    crosses: all("not converged", "path").length,
  };
}

/** Where each entry lies between the first and the last, which is the same in any linear scale. */
export const shape = (list) => list.map((value) => (value - list[0]) / (list.at(-1) - list[0]));
export const near = (list) => list.map((value) => expect.closeTo(value, 4));
