// The registers of a tape at given inputs, each computed when it is first asked for.
import { mark, release, take } from "../arena";
import { Ball, ballAt } from "../numbers/ball";
import { dilogarithm } from "../numbers/dilogarithm";
import {
  absolute,
  atan,
  cos,
  exp,
  imaginary,
  log,
  pi,
  sign,
  sin,
  sqrt,
  undefinedNumber,
  xlogx,
} from "../numbers/elementary";
import { Field, Kind, Num } from "../numbers/field";
import { re } from "../numbers/pair";
import { polylogarithm } from "../numbers/polylogarithm";
import { areCongruent, hasImaginaryPart, isOpaque, Residue, vanishes } from "../numbers/residue";
import { eulerGamma, gamma, polygamma, zeta } from "../numbers/special";
import { Operator } from "../protocol";
import { Program, Tape } from "./model";
import { Residues } from "./residues";
import { runSchedule } from "./schedule";

export class Values {
  /** The inputs are the results of `recipe`, or else the balls at `numbers`. */
  recipe: Values | null = null;
  recipeResults: StaticArray<i32> | null = null;
  numbers: usize = 0;
  private readonly registers: Num;
  private readonly known: usize;
  private readonly residues: Residues;

  /** With `trustsBalls`, the precision is so high that a ball decides where a residue cannot. */
  constructor(
    readonly m: Field,
    readonly tape: Tape,
    readonly trustsBalls: bool,
  ) {
    const count = tape.operators.length;
    const known = take(count);
    for (let k = 0; k < count; k += 16) store<v128>(known + k, i32x4(0, 0, 0, 0));
    this.known = known;
    this.registers = m.room(count);
    this.residues = new Residues(tape, known);
  }

  static ofNumbers(m: Field, program: Program, numbers: usize, trustsBalls: bool): Values {
    const values = new Values(m, program.tape, trustsBalls);
    values.numbers = numbers;
    values.recipeResults = program.results;
    return values;
  }

  /** Another tape, with this program's results as its inputs. */
  feed(tape: Tape): Values {
    const values = new Values(this.m, tape, this.trustsBalls);
    values.recipe = this;
    return values;
  }

  resultRegister(index: i32): i32 {
    return (this.recipeResults as StaticArray<i32>)[index];
  }

  value(register: i32): Num {
    const result = this.m.at(this.registers, register);
    if (load<u8>(this.known + register) === 0) this.compute(register);
    return result;
  }

  /** Computes registers that are listed after their operands. That is only quicker than leaving them to `value`. */
  prepare(schedule: StaticArray<i32>): void {
    if (this.m.kind !== Kind.Wide) return;
    for (let k = 0; k < schedule.length; k++) {
      k = runSchedule(this.tape, schedule, k, this.registers, this.known);
      if (k < schedule.length) this.compute(schedule[k]);
    }
  }

  residue(register: i32): Residue {
    return this.residues.of(this, register);
  }

  /** Whether exact arithmetic shows an imaginary part, which may be too small for the register's centre. */
  isComplex(register: i32): bool {
    return this.m.logRadius(this.value(register)) > -Infinity && hasImaginaryPart(this.residue(register));
  }

  /** Exactly. False where that cannot be told. */
  areEqual(a: i32, b: i32): bool {
    if (a === b) return true;
    return this.m.mayBeZero(this.m.sub(this.value(a), this.value(b))) && areCongruent(this.residue(a), this.residue(b));
  }

  /** Whether a ball that contains 0, and has this residue, is exactly 0. */
  confirmsZero(residue: Residue): bool {
    return vanishes(residue) || (this.trustsBalls && isOpaque(residue));
  }

  inputBall(index: i32): Ball {
    return ballAt(this.numbers + offsetof<Ball>() * index);
  }

  private compute(register: i32): void {
    const m = this.m;
    const into = m.at(this.registers, register);
    const tape = this.tape;
    const operator = tape.operators[register];
    const first = tape.starts[register];
    if (operator === Operator.mul) {
      m.setProduct(into, this.value(tape.operands[first]), this.value(tape.operands[first + 1]));
    } else if (operator === Operator.sum) {
      for (let k = first; k < tape.starts[register + 1]; k++)
        m.setSum(into, k === first ? m.zero : into, this.value(tape.operands[k]), tape.weights[k]);
    } else {
      const start = mark();
      m.copy(into, this.apply(operator, first));
      release(start);
    }
    store<u8>(this.known + register, 1);
    if (m.mayBeZero(into) && !m.isZero(into) && m.isFinite(into) && this.confirmsZero(this.residue(register)))
      m.clear(into);
  }

  private apply(operator: i32, first: i32): Num {
    const m = this.m;
    const operands = this.tape.operands;
    switch (operator) {
      case Operator.input:
        return this.input(operands[first]);
      case Operator.constant:
        return m.of(this.tape.weights[first]);
      case Operator.pi:
        return pi(m);
      case Operator.i:
        return imaginary(m, 1);
      case Operator.EulerGamma:
        return eulerGamma(m);
    }
    const a = this.value(operands[first]);
    switch (operator) {
      case Operator.div:
        return m.div(a, this.value(operands[first + 1]));
      case Operator.ifPositive:
        if (!m.isZero(a) && m.mayBeZero(a)) return undefinedNumber(m);
        return this.value(operands[first + (m.realSign(a) > 0 ? 1 : 2)]);
      case Operator.im:
        return m.isReal(a) && this.isComplex(operands[first]) ? m.sub(a, a) : m.imaginaryPart(a);
      case Operator.Li:
        return polylogarithm(m, <i32>Math.round(re(m.rough(a))), this.value(operands[first + 1]));
      case Operator.polygamma:
        return polygamma(m, <i32>Math.round(re(m.rough(a))), this.value(operands[first + 1]));
    }
    return unary(m, operator, a);
  }

  private input(index: i32): Num {
    const recipe = this.recipe;
    return recipe ? recipe.value(recipe.resultRegister(index)) : this.m.ofBall(this.inputBall(index));
  }
}

function unary(m: Field, operator: i32, a: Num): Num {
  switch (operator) {
    case Operator.sqrt:
      return sqrt(m, a);
    case Operator.log:
      return log(m, a);
    case Operator.exp:
      return exp(m, a);
    case Operator.sin:
      return sin(m, a);
    case Operator.cos:
      return cos(m, a);
    case Operator.atan:
      return atan(m, a);
    case Operator.abs:
      return absolute(m, a);
    case Operator.sign:
      return sign(m, a);
    case Operator.re:
      return m.realPart(a);
    case Operator.Li2:
      return dilogarithm(m, a);
    case Operator.xlogx:
      return xlogx(m, a);
    case Operator.gamma:
      return gamma(m, a);
    default:
      return zeta(m, a);
  }
}
