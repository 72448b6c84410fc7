// The series engine's entry points. Callers keep their data in memory from `reserve`; all else is freed after a call.
import { mark, release, take } from "./arena";
import { Model, Program } from "./model/model";
import { Reader } from "./model/reader";
import { pair } from "./numbers/pair";
import { Context } from "./solve/context";
import { evaluateProgram } from "./solve/evaluate";
import { Request } from "./solve/request";
import { Scan } from "./solve/scan";
import { Setting } from "./solve/setting";
import { PointSolver } from "./solve/solve";
import { Survey } from "./solve/survey";

const context = new Context();

export function reserve(bytes: usize): usize {
  return take(bytes);
}

/** Frees what was reserved or loaded from this address on. */
export function releaseFrom(address: usize): void {
  release(address);
}

export function loadModel(image: usize): usize {
  return changetype<usize>(new Model(new Reader(image)));
}

export function loadProgram(image: usize): usize {
  return changetype<usize>(new Program(new Reader(image)));
}

/** Returns a `Status`. */
export function solve(address: usize): i32 {
  const start = mark();
  const request = changetype<Request>(address);
  const status = new PointSolver(context, request, new Setting(request, context.wide, false), pair(1, 0)).solve();
  release(start);
  return status;
}

/** The points are real, and in units of the request's variable. `Scan.run` says what is written. */
export function scan(address: usize, points: usize, count: i32, values: usize, errors: usize, statuses: usize): void {
  const start = mark();
  const request = changetype<Request>(address);
  new Scan(context, request, new Setting(request, context.wide, false)).run(points, count, values, errors, statuses);
  release(start);
}

/** Returns a `Status`. */
export function evaluate(program: usize, numbers: usize, goalBits: i32, floor: f64, answers: usize): i32 {
  return evaluateProgram(context, changetype<Program>(program), numbers, goalBits, floor, answers);
}

/** Returns the address of a `Survey`'s numbers, which stay until the caller releases its request. */
export function survey(address: usize): usize {
  const found = new Survey();
  found.run(context, changetype<Request>(address));
  return found.numbers.dataStart;
}
