// What the page and the LaTeX document are both made of. A plain string is text, and each format escapes it.
import type { Finding, Status } from "../findings.js";
import type { Line } from "../formula/tex.js";

export type Inline = string | { readonly math: Line } | { readonly code: string };

export interface Formula {
  /** Up to and including the equals sign. */
  readonly left: Line;
  readonly right: readonly Line[];
  /** What the left side means, in words. */
  readonly note?: string;
}

export type Block =
  | { readonly kind: "heading"; readonly text: string }
  | { readonly kind: "paragraph"; readonly content: readonly Inline[] }
  | { readonly kind: "formulas" | "definitions"; readonly formulas: readonly Formula[] }
  | { readonly kind: "fold"; readonly summary: readonly Inline[]; readonly blocks: readonly Block[] }
  | {
      readonly kind: "table";
      readonly head: readonly Inline[];
      readonly rows: readonly (readonly (readonly Inline[])[])[];
    }
  | { readonly kind: "verdicts"; readonly verdicts: readonly Verdict[] };

export interface Verdict {
  readonly status: Status;
  readonly subject: string;
  readonly text: string;
  /** The section that it is about, if it stands in another. */
  readonly place?: Finding["place"];
}

export interface Section {
  /** Unique. For a case or a chart, its place. */
  readonly id: string;
  readonly level: 1 | 2;
  readonly title: string;
  readonly status?: Status;
  readonly blocks: readonly Block[];
}

export interface Document {
  readonly title: string;
  readonly sections: readonly Section[];
}

export const heading = (text: string): Block => ({ kind: "heading", text });
export const paragraph = (...content: Inline[]): Block => ({ kind: "paragraph", content });
export const formulas = (list: readonly Formula[]): Block => ({ kind: "formulas", formulas: list });
export const fold = (summary: readonly Inline[], blocks: readonly Block[]): Block => ({
  kind: "fold",
  summary,
  blocks,
});
export const described = (description: string) => (description === "" ? [] : [paragraph(description)]);
export const math = (...pieces: string[]): Inline => ({ math: pieces });
