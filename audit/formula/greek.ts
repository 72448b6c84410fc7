const LOWER =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
/** The capitals that look like Latin ones have no command. */
const UPPER = "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P Sigma Sigma T Upsilon Phi X Psi Omega";

const alphabet = (first: string, names: string) =>
  names.split(" ").map((name, k) => [String.fromCharCode(first.charCodeAt(0) + k), name] as const);

const texOf = (name: string) => (name === "omicron" ? "o" : name.length === 1 ? `\\mathrm{${name}}` : `\\${name} `);

const LETTERS = [...alphabet("α", LOWER), ...alphabet("Α", UPPER)];

/** The TeX for each Greek letter. */
export const GREEK_LETTERS = new Map(LETTERS.map(([letter, name]) => [letter, texOf(name)]));

/** The TeX for each Greek letter that is spelt out, as in `rho`. */
export const GREEK_NAMES = new Map(LETTERS.flatMap(([, name]) => (name.length > 1 ? [[name, texOf(name)]] : [])));
