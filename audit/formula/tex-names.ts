import { GREEK_LETTERS, GREEK_NAMES } from "./greek.js";

/** A name holds only letters, digits and underscores, so nothing else needs escaping. */
function letters(text: string, font: string): string {
  return text.replace(/\w+|./gu, (part) =>
    /\w/.test(part) ? `\\${font}{${part.replaceAll("_", "\\_")}}` : (GREEK_LETTERS.get(part) ?? "?"),
  );
}

function subscript(text: string): string {
  return text
    .split(/_|(?<=\d)(?=[a-z]{2})/)
    .map((part) => (/^(\d+|[A-Za-z]{1,2})$/.test(part) ? part : letters(part, "mathrm")))
    .join(",");
}

/** As a physicist would write it: m1 is m₁, Lx is L with an index x, and rho is ρ. */
function natural(name: string): string {
  const [, head, index = ""] = name.match(/^([A-Z])([a-z]{1,2})$/) ?? name.match(/^(\p{L}+)_?(.*)$/u) ?? [name, name];
  const base =
    GREEK_NAMES.get(name) ?? GREEK_NAMES.get(head) ?? (/^[A-Za-z]$/.test(head) ? head : letters(head, "mathrm"));
  return index === "" || GREEK_NAMES.has(name) ? base : `${base}_{${subscript(index)}}`;
}

/** Gives distinct names distinct TeX: the second of `m1` and `m_1` is printed as it was typed. */
export class TexNames {
  private readonly byName = new Map<string, string>();
  private readonly taken = new Set(["\\pi "]);

  /** `changing` are the names whose differentials, such as dF, may occur. */
  constructor(private readonly changing: readonly string[]) {}

  isDifferential(name: string): boolean {
    return name.startsWith("d") && this.changing.includes(name.slice(1));
  }

  differentialOf(name: string): string {
    return `\\mathrm{d}${this.of(name)}`;
  }

  /** Upright, so that a call does not read as a product. */
  ofHelper(name: string): string {
    return `\\mathrm{${this.of(name)}}`;
  }

  of(name: string): string {
    if (this.isDifferential(name)) return this.differentialOf(name.slice(1));
    const known = this.byName.get(name);
    if (known !== undefined) return known;
    let tex = natural(name);
    if (this.taken.has(tex)) tex = letters(name, "mathtt");
    while (this.taken.has(tex)) tex = `\\bar{${tex}}`;
    this.taken.add(tex);
    this.byName.set(name, tex);
    return tex;
  }
}
