// The sections of the report, and their order.
import type { Audit } from "../audit.js";
import { isSingular } from "../present/singular-chart.js";
import type { PrintedCase } from "../present/types.js";
import type { Document, Section } from "./blocks.js";
import { Press } from "./passage.js";
import { caseSection } from "./sections/case.js";
import { chartSection } from "./sections/chart.js";
import { equationsSection } from "./sections/equations.js";
import { symbolsSection } from "./sections/symbols.js";
import { verdictSection } from "./sections/verdict.js";

/**
 * A chart at a singularity of the solution holds the real work, where another only shifts the variable. So those
 * come first, and in the general case they stand open. If there are none, the first chart takes their place.
 */
function sectionsOf(audit: Audit, press: Press, owner: PrintedCase): Section[] {
  const isGeneral = owner.when.size === 0;
  const singular = owner.charts.filter(isSingular);
  const leading = singular.length > 0 ? singular : owner.charts.slice(0, 1);
  const charts = [...leading, ...owner.charts.filter((chart) => !leading.includes(chart))];
  return [
    caseSection(audit, press, owner, isGeneral),
    ...charts.map((chart) => chartSection(audit, press, owner, chart, isGeneral && leading.includes(chart))),
  ];
}

export function documentOf(audit: Audit): Document {
  const press = new Press(audit.spec);
  return {
    title: `Audit of ${audit.spec.name}`,
    sections: [
      verdictSection(audit),
      symbolsSection(audit, press),
      equationsSection(press),
      ...audit.cases.flatMap((owner) => sectionsOf(audit, press, owner)),
    ],
  };
}
