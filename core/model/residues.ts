// A tape modulo a prime, which tells an exact 0 from a small number.
import { take } from "../arena";
import { pair, re } from "../numbers/pair";
import {
  isOpaque,
  RESIDUE_OF_I,
  Residue,
  residueInverse,
  residueOf,
  residuePart,
  residuePlusMultiple,
  residueProduct,
  residueRoot,
  residueSum,
  symbolOf,
  vanishes,
} from "../numbers/residue";
import { Operator } from "../protocol";
import { Tape } from "./model";
import { Values } from "./values";

const HAS_RESIDUE: u8 = 2;

export class Residues {
  private readonly table: usize;

  /** `known` holds a byte for each register, which is 1 once it has a value. */
  constructor(
    private readonly tape: Tape,
    private readonly known: usize,
  ) {
    this.table = take((<usize>tape.operators.length) << 3);
  }

  /** The values decide which way a choice goes. */
  @inline
  of(values: Values, register: i32): Residue {
    if (load<u8>(this.known + register) !== HAS_RESIDUE) this.find(values, register);
    return load<u64>(this.table + 8 * register);
  }

  private find(values: Values, register: i32): void {
    const tape = this.tape;
    const operator = tape.operators[register];
    const first = tape.starts[register];
    let residue: Residue = 0;
    if (values.m.isZero(values.value(register))) {
      residue = 0;
    } else if (operator === Operator.mul) {
      residue = residueProduct(this.of(values, tape.operands[first]), this.of(values, tape.operands[first + 1]));
    } else if (operator === Operator.sum) {
      for (let k = first, end = tape.starts[register + 1]; k < end; k++)
        residue = residuePlusMultiple(residue, tape.weights[k], this.of(values, tape.operands[k]));
    } else {
      residue = this.ofCall(values, register);
    }
    store<u64>(this.table + 8 * register, residue);
    store<u8>(this.known + register, HAS_RESIDUE);
  }

  private ofCall(values: Values, register: i32): Residue {
    const tape = this.tape;
    const operator = tape.operators[register];
    const first = tape.starts[register];
    const count = tape.starts[register + 1] - first;
    if (operator === Operator.input) return inputResidue(values, tape.operands[first]);
    if (operator === Operator.constant) return residueOf(pair(tape.weights[first], 0));
    if (count === 0) return operator === Operator.i ? RESIDUE_OF_I : symbolOf(operator, 0);
    const m = values.m;
    const operand = values.value(tape.operands[first]);
    if (operator === Operator.ifPositive)
      return this.of(values, tape.operands[first + (m.realSign(operand) > 0 ? 1 : 2)]);
    const a = this.of(values, tape.operands[first]);
    const b = count > 1 ? this.of(values, tape.operands[first + 1]) : 0;
    const isReal = m.isReal(operand);
    if (operator === Operator.div) return residueProduct(a, residueInverse(b));
    if ((operator === Operator.re || operator === Operator.im) && !isOpaque(a))
      return residuePart(a, operator === Operator.im);
    if (operator === Operator.re && isReal) return a;
    // Where the sign is not known, 0 is all that must be ruled out.
    if ((operator === Operator.abs || operator === Operator.sign) && m.mayBeZero(operand)) return a;
    if (operator === Operator.abs && isReal) return residueProduct(a, residueOf(pair(m.realSign(operand), 0)));
    if (operator === Operator.sign) return residueOf(pair(m.realSign(operand), 0));
    if (operator === Operator.exp && vanishes(a)) return 1;
    if (operator === Operator.log && vanishes(residueSum(a, residueOf(pair(-1, 0))))) return 0;
    if (operator !== Operator.sqrt) return symbolOf(operator, a, b);
    // A root that is a double has a residue of the right sign.
    const root = residueOf(pair(re(m.rough(values.value(register))), 0));
    return residueProduct(root, root) === a ? root : residueRoot(a);
  }
}

function inputResidue(values: Values, index: i32): Residue {
  const recipe = values.recipe;
  if (recipe) return recipe.residue(recipe.resultRegister(index));
  const ball = values.inputBall(index);
  const centre = residueSum(residueOf(ball.high), residueOf(ball.low));
  return ball.radius === 0 ? centre : symbolOf(index, centre);
}
