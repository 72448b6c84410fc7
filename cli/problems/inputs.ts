// The columns in which a table gives the points of a problem.

export interface InputColumn {
  /** A title that is exactly this always means the column, and for a complex one so does this with "_re". */
  name: string;
  /** Its other titles, in the form that `simplify` gives them. */
  spellings?: RegExp;
  /** The power of mass that it is measured in, if that is known. */
  dimension?: 1 | 2;
  optional?: boolean;
  complex?: boolean;
  /** The name of the complex column that this one completes. It then has no entry of its own in a point. */
  imaginaryPartOf?: string;
}

/** Titles that a user may expect to be read, and that are not. */
export interface Lookalike {
  spellings: RegExp;
  /** Follows the title in a message. */
  advice: string;
}

export interface Inputs {
  columns: InputColumn[];
  /** What the required columns hold, for a user who is about to name them. */
  meaning: string;
  lookalikes: Lookalike[];
  /** The columns that other flags would read. */
  alternatives: { flags: string; columns: InputColumn[] }[];
}

export const REAL = "re(al)?(part)?";
export const IMAGINARY = "im(ag(inary)?)?(part)?";

export const spelt = (...patterns: string[]) => new RegExp(`^(${patterns.join("|")})$`);

export const realSpellings = (stem: string) => spelt(`${stem}(${REAL})?`, `${REAL}${stem}`);
export const imaginarySpellings = (stem: string) => spelt(`${stem}${IMAGINARY}`, `${IMAGINARY}${stem}`);

export const imaginaryName = (name: string) => `${name}_im`;
