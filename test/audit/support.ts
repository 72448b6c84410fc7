import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { audit } from "../../audit/audit.js";
import { findingText } from "../../audit/findings.js";
import { derive } from "../../generator/derive/derive.js";
import { parseSpec } from "../../generator/spec/read.js";
import { edited } from "../generator/support.js";

/** L = −c·log(1 − s/m²) and D = c·Li2(s/m²), from three starts. The generator's algebra cannot see inside c. */
export const DILOGARITHM = `format: 1
name: dilogarithm
description: Two iterated integrals.
variable: s
parameters: [m]
functions: [L, D]
remainders: [G, H]
definitions:
  x: m^2
  c: log(2 + m)
equations:
  - (x - s) * dL/ds = c
  - s * dD/ds = L
charts:
  zero:
    at: 0
    values: { G: 0, H: 0 }
  threshold:
    change: s = x*(1 - t)
    ansatz: { L: -c*log(t) + G, D: c*t*log(t) + H }
    smooth: { H: 1 }
    values: { G: 0, H: c*pi^2/6 }
    slopes: { H: -c }
  infinity:
    change: s = -x/t
    ansatz: { L: c*log(t) + G, D: -c*log(t)^2/2 + H }
    values: { G: 0, H: -c*pi^2/6 }
`;

export const derivationOf = (text, file = "test.yaml") => derive(parseSpec(text, file));

export const auditOf = (text, directory?, file?) => audit(derivationOf(text, file), directory);

/** The failures of one check, or of all, as the command prints them. */
export const faultsOf = ({ findings }, check?) =>
  findings.filter((finding) => finding.status === "fail" && (!check || finding.check === check)).map(findingText);

export function editFile(directory, path, from, to) {
  const file = join(directory, path);
  writeFileSync(file, edited(readFileSync(file, "utf8"), from, to));
}
