import type { Audit } from "../audit.js";
import { dataOf } from "./data.js";
import { documentOf } from "./document.js";
import { htmlOf } from "./html.js";
import { jsonOf } from "./json.js";
import { latexOf } from "./latex.js";
import { mathematicaOf } from "./mathematica.js";
import { sympyOf } from "./sympy.js";

export const REPORT_FILES = ["index.html", "systems.tex", "systems.json", "systems.py", "systems.wl"] as const;

export type Report = Readonly<Record<(typeof REPORT_FILES)[number], string>>;

export function reportOf(audit: Audit): Report {
  const [document, data] = [documentOf(audit), dataOf(audit)];
  return {
    "index.html": htmlOf(document),
    "systems.tex": latexOf(document),
    "systems.json": jsonOf(data),
    "systems.py": sympyOf(data),
    "systems.wl": mathematicaOf(data),
  };
}
