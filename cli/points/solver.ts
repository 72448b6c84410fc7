// Both conventions behind one shape, a flat list of named complex values, so that output code knows neither.
import { prepare, specialPoints, type TsilBasis, tsilBasis } from "../../sunrise/index.js";
import type { ErrorEstimate, Masses, Momentum, Options, ScanResult, SunriseResult } from "../../sunrise/types.js";
import { checkConvention, required, type SolverFlags } from "./flags.js";

export interface ComplexValue {
  re: number;
  im: number;
}

export interface Evaluation {
  values: ComplexValue[];
  errors: ErrorEstimate[];
  converged: boolean;
}

export interface Solver {
  /** The names of an evaluation's values. */
  names: string[];
  /** The name of the momentum variable. */
  variable: "p2" | "s";
  /** `scale` is μ or Q², and takes the place of the flag. */
  prepare(masses: Masses, scale?: number): (momentum: Momentum) => Evaluation;
  /** As `prepare`, for many real values of the variable at a time. */
  prepareScan(masses: Masses): (positions: number[]) => Evaluation[];
  /** The threshold and the three pseudothresholds, as values of the variable. */
  specialPoints(masses: Masses): number[];
}

export const MASTER_NAMES = ["F0", "F1", "F2", "F3"];

export function libraryOptions(flags: SolverFlags): Options {
  const { method, accuracy, start, mu, reduced, derivatives, path: shape, depth, side } = flags;
  const path = (shape ?? depth ?? side) === undefined ? undefined : { shape, depth, side };
  return { method, accuracy, start, mu, reduced, derivatives, path };
}

export function flattenSunrise(result: SunriseResult): Evaluation {
  const { values, errors, derivatives, derivativeErrors, converged } = result;
  if (!derivatives || !derivativeErrors) return result;
  return { values: [...values, ...derivatives], errors: [...errors, ...derivativeErrors], converged };
}

export function flattenTsil({ S, T, Tbar, errors, converged }: TsilBasis): Evaluation {
  return { values: [S, ...T, ...Tbar], errors: [errors.S, ...errors.T, ...errors.Tbar], converged };
}

function splitScan({ values, errors, unconverged }: ScanResult): Evaluation[] {
  const width = 2 * MASTER_NAMES.length;
  const pairs = (numbers: Float64Array, point: number) =>
    MASTER_NAMES.map((_, j) => ({ re: numbers[width * point + 2 * j], im: numbers[width * point + 2 * j + 1] }));
  return Array.from({ length: values.length / width }, (_, point) => ({
    values: pairs(values, point),
    errors: pairs(errors, point),
    converged: !unconverged.includes(point),
  }));
}

function specialMomenta(masses: Masses): number[] {
  const { threshold, pseudo1, pseudo2, pseudo3 } = specialPoints(masses);
  return [threshold, pseudo1, pseudo2, pseudo3];
}

function paperSolver(flags: SolverFlags): Solver {
  const options = libraryOptions(flags);
  return {
    names: flags.derivatives ? [...MASTER_NAMES, ...MASTER_NAMES.map((name) => `d${name}`)] : MASTER_NAMES,
    variable: "p2",
    prepare(masses, mu = flags.mu) {
      const prepared = prepare(masses, { ...options, mu });
      return (p2) => flattenSunrise(prepared.at(p2));
    },
    prepareScan(masses) {
      const { at, scan } = prepare(masses, options);
      // The library's scan is far faster, but gives no derivatives.
      return (points) => (flags.derivatives ? points.map((p2) => flattenSunrise(at(p2))) : splitScan(scan(points)));
    },
    specialPoints(masses) {
      const points = specialMomenta(masses);
      return flags.reduced ? points.map((p2) => p2 / -points[0]) : points;
    },
  };
}

function tsilSolver(flags: SolverFlags): Solver {
  return {
    names: ["S", "Tx", "Ty", "Tz", "Tbarx", "Tbary", "Tbarz"],
    variable: "s",
    prepare([x, y, z], qq = required(flags.qq, "--qq")) {
      return (s) => {
        if (typeof s !== "number") throw new RangeError("s must be real");
        return flattenTsil(tsilBasis(x, y, z, s, qq));
      };
    },
    prepareScan(squares) {
      const evaluate = this.prepare(squares);
      return (points) => points.map((s) => evaluate(s));
    },
    specialPoints: (squares) => specialMomenta(squares.map(Math.sqrt)).map((p2) => -p2),
  };
}

export function solverFor(flags: SolverFlags): Solver {
  checkConvention(flags);
  return flags.convention === "tsil" ? tsilSolver(flags) : paperSolver(flags);
}
