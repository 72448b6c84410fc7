// A system as data. `runtime/model.ts` says what each part means.
import { unsetList } from "../arena";
import { Reader } from "./reader";

function readWholes(reader: Reader): StaticArray<i32> {
  return reader.wholes();
}

export class Tape {
  readonly operators: StaticArray<i32>;
  /** The operands of a register are those from its entry here up to the next. */
  readonly starts: StaticArray<i32>;
  readonly operands: StaticArray<i32>;
  /** For each operand of a sum, its weight; for that of a constant, its value. */
  readonly weights: StaticArray<f64>;

  constructor(reader: Reader) {
    this.operators = reader.wholes();
    this.starts = reader.wholes();
    this.operands = reader.wholes();
    this.weights = reader.list<f64>((from: Reader): f64 => from.real());
  }
}

export class Program {
  readonly tape: Tape;
  readonly results: StaticArray<i32>;
  readonly schedule: StaticArray<i32>;

  constructor(reader: Reader) {
    this.tape = new Tape(reader);
    this.results = reader.wholes();
    this.schedule = reader.wholes();
  }
}

export class Factor {
  readonly polynomial: i32;
  readonly roots: StaticArray<i32>;
  readonly regular: StaticArray<i32>;

  constructor(reader: Reader) {
    this.polynomial = reader.whole();
    this.roots = reader.wholes();
    this.regular = reader.wholes();
  }
}

/** The equation of a function, or of a quotient, which has no denominator but its factors. */
export class Row {
  constructor(
    readonly denominator: i32,
    readonly factors: StaticArray<i32>,
    /** The polynomial of the source, or −1. */
    readonly source: i32,
    readonly columns: StaticArray<i32>,
    readonly polynomials: StaticArray<i32>,
    /** So many of the columns, the first, belong to earlier blocks. */
    readonly inputCount: i32,
    /** The first so many of those are read by their derivatives. */
    readonly derivativeCount: i32,
    /** Its place within its block. */
    readonly place: i32,
    /** The row that it was divided from, and the singular point that this took out. */
    private readonly whole: Row | null = null,
    private readonly cancelled: i32 = -1,
  ) {}

  static read(from: Reader): Row {
    return new Row(
      from.whole(),
      from.wholes(),
      from.whole(),
      from.wholes(),
      from.wholes(),
      from.whole(),
      from.whole(),
      from.whole(),
    );
  }

  get isQuotient(): bool {
    return this.denominator < 0;
  }

  /** The same equation, with a singular point of its factors divided out of all its polynomials. */
  without(point: i32, denominator: i32, source: i32, polynomials: StaticArray<i32>): Row {
    return new Row(
      denominator,
      this.factors,
      source,
      this.columns,
      polynomials,
      this.inputCount,
      this.derivativeCount,
      this.place,
      this,
      point,
    );
  }

  lacks(point: i32): bool {
    const whole = this.whole;
    return whole !== null && (this.cancelled === point || whole.lacks(point));
  }
}

export class Branch {
  readonly power: i32;
  readonly through: StaticArray<i32>;
  /** Four numbers a term: function, order, level and register. */
  readonly terms: StaticArray<i32>;

  constructor(reader: Reader) {
    this.power = reader.whole();
    this.through = reader.wholes();
    this.terms = reader.wholes();
  }

  /** Whether no function has more than two orders given. */
  get isShallow(): bool {
    for (let k = 0; k < this.terms.length; k += 4)
      if (this.terms[k + 1] < this.through[this.terms[k]] - 1) return false;
    return true;
  }
}

export class Chart {
  /** The index of its name among those of all cases. */
  readonly name: i32;
  readonly inverse: bool;
  readonly origin: i32;
  readonly scale: i32;
  readonly singular: bool;
  readonly regular: bool;
  readonly real: bool;
  /** The operations that its starting values take, beyond those of the rows. */
  readonly cost: f64;
  readonly schedule: StaticArray<i32>;
  readonly branches: StaticArray<Branch>;

  constructor(reader: Reader) {
    this.name = reader.whole();
    this.inverse = reader.flag();
    this.origin = reader.whole();
    this.scale = reader.whole();
    this.singular = reader.flag();
    this.regular = reader.flag();
    this.real = reader.flag();
    this.cost = reader.real();
    this.schedule = reader.wholes();
    this.branches = reader.list<Branch>((from: Reader): Branch => new Branch(from));
  }
}

export class Case {
  readonly tape: Tape;
  readonly conditions: StaticArray<i32>;
  readonly margins: StaticArray<i32>;
  readonly scales: StaticArray<i32>;
  /** For each function, the register at whose zero it diverges, or −1. */
  readonly divergent: StaticArray<i32>;
  readonly polynomials: StaticArray<StaticArray<i32>>;
  readonly factors: StaticArray<Factor>;
  /** The functions, then the quotients. */
  readonly rows: StaticArray<Row>;
  /** The rows of a block depend on each other, and on earlier blocks. */
  readonly blocks: StaticArray<StaticArray<i32>>;
  /** For each block, the registers that its rows always need, in the order of the tape. */
  readonly schedules: StaticArray<StaticArray<i32>>;
  readonly charts: StaticArray<Chart>;
  /** For each row, the slot of its slopes in a series. Blocks share the first slots; slopes that others read have their own. */
  readonly slopeSlots: StaticArray<i32>;
  sharedSlots: i32 = 1;
  slotCount: i32 = 0;

  constructor(reader: Reader) {
    this.tape = new Tape(reader);
    this.conditions = reader.wholes();
    this.margins = reader.wholes();
    this.scales = reader.wholes();
    this.divergent = reader.wholes();
    this.polynomials = reader.list<StaticArray<i32>>(readWholes);
    this.factors = reader.list<Factor>((from: Reader): Factor => new Factor(from));
    const rows = reader.list<Row>((from: Reader): Row => Row.read(from));
    this.rows = rows;
    this.blocks = reader.list<StaticArray<i32>>(readWholes);
    this.schedules = reader.list<StaticArray<i32>>(readWholes);
    this.charts = reader.list<Chart>((from: Reader): Chart => new Chart(from));
    this.slopeSlots = unsetList<i32>(rows.length);
    this.assignSlots();
  }

  @inline
  keepsSlopes(row: i32): bool {
    return this.slopeSlots[row] >= this.sharedSlots;
  }

  private assignSlots(): void {
    for (let b = 0; b < this.blocks.length; b++) this.sharedSlots = max(this.sharedSlots, this.blocks[b].length);
    this.slotCount = this.sharedSlots;
    for (let i = 0; i < this.rows.length; i++) this.slopeSlots[i] = this.rows[i].place;
    for (let i = 0; i < this.rows.length; i++)
      for (let k = 0; k < this.rows[i].derivativeCount; k++)
        this.slopeSlots[this.rows[i].columns[k]] = this.slotCount++;
  }
}

export class Model {
  readonly parameterCount: i32;
  readonly size: i32;
  /** For each condition of the domain, whether it excludes equality. */
  readonly strict: StaticArray<i32>;
  readonly cases: StaticArray<Case>;

  constructor(reader: Reader) {
    this.parameterCount = reader.whole();
    this.size = reader.whole();
    this.strict = reader.wholes();
    this.cases = reader.list<Case>((from: Reader): Case => new Case(from));
  }
}
