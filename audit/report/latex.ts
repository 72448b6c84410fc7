// The report as a LaTeX document that needs only the packages of a basic installation.
import type { Line } from "../formula/tex.js";
import type { Block, Document, Formula, Inline, Section } from "./blocks.js";
import { latexText } from "./latex-text.js";
import { REPORT_MARKER } from "./marker.js";

const PREAMBLE = String.raw`\documentclass{article}
\usepackage[a4paper,margin=18mm]{geometry}
\usepackage{amsmath,array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\tabcolsep}{2pt}
% A formula comes in pieces, and its lines may break between any two.
\newenvironment{formula}
  {\par\raggedright\setlength{\leftskip}{3em}\setlength{\lineskip}{1ex}\setlength{\lineskiplimit}{1ex}\noindent\hspace*{-3em}\ignorespaces}
  {\par}
\newcolumntype{P}[1]{>{\raggedright\arraybackslash}p{#1\linewidth}}`;

const pieces = (line: Line, style = "") => line.map((tex) => `\\mbox{$${style}${tex}$}`).join("\\allowbreak\n");

function inline(content: Inline): string {
  if (typeof content === "string") return latexText(content);
  return "code" in content ? `\\texttt{${latexText(content.code)}}` : pieces(content.math);
}

function formula({ left, right: [first, ...others], note }: Formula): string {
  const lines = [[...left, ...first], ...others].map((line) => pieces(line, "\\displaystyle "));
  const remark = note === undefined ? "" : `\n\\quad(${latexText(note)})`;
  return `\\begin{formula}\n${lines.join("\\\\\n")}${remark}\n\\end{formula}`;
}

/** The widths of a table's columns, by their number. */
const WIDTHS: Readonly<Record<number, readonly number[]>> = {
  2: [0.3, 0.64],
  3: [0.12, 0.24, 0.58],
  4: [0.12, 0.28, 0.28, 0.22],
  5: [0.1, 0.21, 0.21, 0.21, 0.21],
};

function table(rows: readonly (readonly string[])[]): string {
  const columns = WIDTHS[rows[0].length].map((width) => `P{${width}}`).join("");
  const body = rows.map((row) => `${row.join(" & ")} \\\\[0.5ex]`);
  return [`\\begin{longtable}[l]{${columns}}`, ...body, "\\end{longtable}"].join("\n");
}

function block(item: Block): string {
  switch (item.kind) {
    case "heading":
      return `\\subsubsection*{${latexText(item.text)}}`;
    case "paragraph":
      return item.content.map(inline).join("");
    case "fold":
      return [`\\textit{${item.summary.map(inline).join("")}:}`, ...item.blocks.map(block)].join("\n\n");
    case "formulas":
    case "definitions":
      return item.formulas.map(formula).join("\n");
    case "verdicts":
      return table(
        item.verdicts.map(({ status, subject, text }) => [`\\textbf{${status}}`, latexText(subject), latexText(text)]),
      );
    case "table":
      return table([
        item.head.map((cell) => `\\textit{${inline(cell)}}`),
        ...item.rows.map((row) => row.map((cell) => cell.map(inline).join(""))),
      ]);
  }
}

function section({ level, title, blocks }: Section): string {
  return [`\\${level === 1 ? "section" : "subsection"}{${latexText(title)}}`, ...blocks.map(block)].join("\n\n");
}

export function latexOf({ title, sections }: Document): string {
  const head = [`% ${REPORT_MARKER}`, PREAMBLE, "\\begin{document}", `{\\LARGE ${latexText(title)}\\par}`].join("\n");
  return `${[head, ...sections.map(section), "\\end{document}"].join("\n\n")}\n`;
}
