// Puts questions about one model to the core.
import { Answer, Ask, BALL_LENGTH, State, Status } from "../../core/protocol.js";
import { type Exact, isDouble } from "../exact.js";
import type { Model } from "../model.js";
import type { Numbers, Question, Solution } from "../question.js";
import { type Failure, type ScanResult, scanResult } from "../scan-result.js";
import type { Program } from "../tape.js";
import { encodeModel, startNames } from "./encode-model.js";
import { encodeProgram } from "./encode-tape.js";
import { Core, isOutOfMemory } from "./instance.js";
import { type Input, limbsFor, longLength, readLong, writeInputs } from "./numbers.js";
import { OUT_OF_MEMORY, REASONS } from "./reasons.js";

/** A scan goes to the core in parts of about this many numbers, since the core's memory never shrinks. */
const SCAN_NUMBERS = 1 << 21;

const engines = new WeakMap<Model, SeriesEngine>();

export class SeriesEngine {
  private readonly core = new Core();
  private readonly starts: string[];
  private readonly size: number;
  private readonly address: number;
  private readonly programs = new Map<Program, number>();
  /** Indices into the core's memory. */
  private readonly request: number;
  private readonly wanted: number;
  private readonly answers: number;

  private constructor(private readonly model: Model) {
    const { core } = this;
    this.starts = startNames(model);
    this.size = model.functions.length;
    this.address = core.exports.loadModel(core.place(encodeModel(model))) >>> 0;
    this.request = core.reserve(Ask.length);
    this.wanted = core.reserve(this.size);
    this.answers = core.reserve(2 * Answer.length * this.size);
  }

  /** Each model has its own memory, which is freed with it. */
  static of(model: Model): SeriesEngine {
    let engine = engines.get(model);
    if (!engine) {
      engine = new SeriesEngine(model);
      engines.set(model, engine);
    }
    return engine;
  }

  /** The index of the case that the last question fell under. */
  get lastCase(): number {
    return this.core.doubles[this.request + Ask.chosenCase];
  }

  solve(question: Question, point: Exact): Solution {
    const { core, request, size } = this;
    const top = this.write(question, point);
    let reason: string | undefined;
    try {
      reason = this.reasonFor(core.exports.solve(8 * request));
    } catch (error) {
      if (!isOutOfMemory(error)) throw error;
      reason = OUT_OF_MEMORY;
    } finally {
      core.releaseFrom(top);
    }
    return {
      functions: this.read(0),
      derivatives: question.derivatives ? this.read(size) : undefined,
      start: this.starts[core.doubles[request + Ask.chosenStart]] ?? "none",
      reason,
    };
  }

  /** Gives the wanted functions alone. */
  scan(question: Question, points: Float64Array): ScanResult {
    const { core } = this;
    const width = 2 * (question.wanted?.length ?? this.size);
    const values = new Float64Array(width * points.length);
    const errors = new Float64Array(values.length);
    const failures: Failure[] = [];
    const most = Math.min(Math.ceil(SCAN_NUMBERS / width), points.length);
    const top = this.write(question, 1);
    try {
      const [at, valuesAt, errorsAt, statusesAt] = [1, width, width, 1].map((count) => core.reserve(count * most));
      for (let first = 0; first < points.length; first += most) {
        const count = Math.min(most, points.length - first);
        core.doubles.set(points.subarray(first, first + count), at);
        core.exports.scan(8 * this.request, 8 * at, count, 8 * valuesAt, 8 * errorsAt, 8 * statusesAt);
        values.set(core.doubles.subarray(valuesAt, valuesAt + width * count), width * first);
        errors.set(core.doubles.subarray(errorsAt, errorsAt + width * count), width * first);
        const statuses = new Int32Array(core.doubles.buffer, 8 * statusesAt, count);
        for (let k = 0; k < count; k++)
          if (statuses[k] !== Status.converged) failures.push([first + k, this.reasonFor(statuses[k]) as string]);
      }
    } finally {
      core.releaseFrom(top);
    }
    return scanResult(values, errors, failures);
  }

  /** Throws if the question has no answer. */
  private reasonFor(status: Status): string | undefined {
    if (status === Status.converged) return undefined;
    if (status === Status.noStart) throw new RangeError(REASONS[status]);
    if (status !== Status.outOfDomain) return REASONS[status];
    const broken = this.model.domain[this.core.doubles[this.request + Ask.brokenCondition]];
    throw new RangeError(`the parameters must satisfy ${broken.text}`);
  }

  private load(program: Program): number {
    return this.core.exports.loadProgram(this.core.place(encodeProgram(program))) >>> 0;
  }

  /** Returns the index from which memory is to be released afterwards. */
  private write(question: Question, point: Exact): number {
    const { core, request, size } = this;
    const { recipe, goal, wanted, start } = question;
    const numbers = [point, ...question.numbers];
    const areDoubles = numbers.every(isDouble);
    const program = areDoubles ? recipe.forDoubles(numbers.length) : undefined;
    if (program && !this.programs.has(program)) this.programs.set(program, this.load(program));
    const top = core.reserve(BALL_LENGTH * numbers.length);
    const address = program ? (this.programs.get(program) as number) : this.load(recipe.forExact(numbers));
    const limbCount = goal.shift ? limbsFor(goal.shift) : 0;
    const limbs = limbCount && core.reserve(2 * size * longLength(limbCount));
    const memory = core.doubles;
    if (areDoubles) writeInputs(memory, top, numbers as Input[]);
    if (wanted) {
      memory.fill(0, this.wanted, this.wanted + size);
      for (const index of wanted) memory[this.wanted + index] = 1;
    }
    core.onProgress = question.onProgress;
    memory[request + Ask.model] = this.address;
    memory[request + Ask.recipe] = address;
    memory[request + Ask.numbers] = 8 * top;
    memory[request + Ask.wanted] = wanted ? 8 * this.wanted : 0;
    memory[request + Ask.start] = start === undefined ? -1 : this.starts.indexOf(start);
    memory[request + Ask.side] = question.side === "above" ? 1 : -1;
    memory[request + Ask.derivatives] = question.derivatives ? 1 : 0;
    memory[request + Ask.regulated] = question.regulated ? 1 : 0;
    memory[request + Ask.goalAbs] = goal.abs;
    memory[request + Ask.goalRe] = goal.re;
    memory[request + Ask.goalIm] = goal.im;
    memory[request + Ask.goalShift] = goal.shift ?? 0;
    memory[request + Ask.useScales] = goal.isDefault ? 1 : 0;
    memory[request + Ask.keepsTails] = goal.keepsTails ? 1 : 0;
    memory[request + Ask.answers] = 8 * this.answers;
    memory[request + Ask.limbs] = 8 * limbs;
    memory[request + Ask.limbCount] = limbCount;
    memory[request + Ask.chosenStart] = -1;
    return top;
  }

  private read(first: number): Numbers {
    const { size, request } = this;
    const memory = this.core.doubles;
    const values: number[] = [];
    const tails: number[] = [];
    const errors: number[] = [];
    const from = this.answers + Answer.length * first;
    for (let j = 0, at = from; j < size; j++, at += Answer.length) {
      values.push(memory[at + Answer.re], memory[at + Answer.im]);
      tails.push(memory[at + Answer.reTail], memory[at + Answer.imTail]);
      errors.push(memory[at + Answer.reError], memory[at + Answer.imError]);
    }
    const limbCount = memory[request + Ask.limbCount];
    if (limbCount === 0) return { values, tails, errors };
    const long = Array.from({ length: size }, (_, j) =>
      [State.finite, State.regulated].includes(memory[from + Answer.length * j + Answer.state])
        ? readLong(memory, memory[request + Ask.limbs] / 8 + longLength(limbCount) * (first + j), limbCount)
        : undefined,
    );
    return { values, tails, errors, long };
  }
}
