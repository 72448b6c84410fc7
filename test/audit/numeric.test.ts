// The audit of expansions and of complex systems finds faults in the derivation and in the code.
import { expect, test } from "vitest";
import { audit } from "../../audit/audit.js";
import { reportOf } from "../../audit/report/report.js";
import { specText, writeSolverOf } from "../generator/support.js";
import { auditOf, derivationOf, faultsOf } from "./support.js";

const regions = (value = "gamma(1/3 + eps)", entries = {}) =>
  specText({
    functions: ["T", "B"],
    equations: ["dT/dz = 0", "z*dB/dz = eps*(T/(1 + z) - B)"],
    expansion: { variable: "eps", around: 0, through: 3 },
    start: { at: 0, values: { T: 1 }, terms: [{ power: "-eps", B: value }] },
    ...entries,
  });

/** F = 2 + iπ − log z */
const complex = (second) =>
  specText({
    equations: ["dF/dz = -1/z"],
    start: { at: 1, values: { F: "2 + i*pi" } },
    charts: { two: { at: 2, values: { F: second } } },
  });

test("an expansion passes, and its report says how it was checked", async () => {
  const result = await auditOf(regions());
  expect(result.findings.map(({ status }) => status).join()).toBe("pass,pass,pass,skip,pass,skip");
  expect(reportOf(result)["index.html"]).toContain("The spec is expanded to higher orders.");
});

test("a slip in the last order of an equation is found", async () => {
  const equations = ["dT/dz = 0", "z*dB/dz = eps*(T/(1 + z) - B) + eps^3*z/100"];
  const result = await audit(derivationOf(regions()), await writeSolverOf(regions(undefined, { equations })));
  expect(faultsOf(result, "derivation")[0]).toContain("misses the equation of B");
});

test("a slip in the last order of a starting value is found", async () => {
  const result = await audit(derivationOf(regions()), await writeSolverOf(regions("gamma(1/3 + eps) + eps^3/100")));
  expect(faultsOf(result, "starts")).toEqual([expect.stringContaining("the leading terms of B")]);
});

test("a series that does not begin with the spec's values is found", async () => {
  const [derived, { spec }] = [1, 2].map((w) => derivationOf(regions("w", { definitions: { w } })));
  expect(faultsOf(await audit({ ...derived, spec }), "starts")[0]).toContain("misses a starting value of B");
});

test("complex starts must agree", async () => {
  expect(faultsOf(await auditOf(complex("2 + i*pi - log(2)")))).toEqual([]);
  expect(faultsOf(await auditOf(complex("2 - i*pi - log(2)")))[0]).toContain("from the start two");
});
