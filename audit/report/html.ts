// The report as one page. Formulas are MathML, so that it needs no script, font file or network.
import temml from "temml";
import type { Status } from "../findings.js";
import type { Line } from "../formula/tex.js";
import type { Block, Document, Formula, Inline, Section, Verdict } from "./blocks.js";
import { REPORT_MARKER } from "./marker.js";
import { STYLE } from "./style.js";

const escaped = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const each = <T>(items: readonly T[], render: (item: T) => string, between = "") => items.map(render).join(between);

function pieces(line: Line): string {
  const typeset = (tex: string) => temml.renderToString(`\\displaystyle ${tex}`, { throwOnError: true, wrap: "none" });
  return each(line, typeset, "<wbr>");
}

function inline(content: Inline): string {
  if (typeof content === "string") return escaped(content);
  return "code" in content ? `<code>${escaped(content.code)}</code>` : pieces(content.math);
}

function formula({ left, right, note }: Formula): string {
  const lines = each(right, (line) => `<div class="line">${pieces(line)}</div>`);
  const sides = `<div class="formula"><div class="left">${pieces(left)}</div><div class="right">${lines}</div></div>`;
  return note === undefined ? sides : `<div class="noted">${sides}<span class="note">${escaped(note)}</span></div>`;
}

const badge = (status: Status) => `<span class="status ${status}">${status}</span>`;

const link = (id: string, text: string) => `<a href="#${escaped(encodeURI(id))}">${escaped(text)}</a>`;

function verdict({ status, subject, text, place }: Verdict): string {
  return `<tr><td>${badge(status)}</td><td>${place ? link(place, subject) : escaped(subject)}</td><td>${escaped(text)}</td></tr>`;
}

function block(item: Block): string {
  switch (item.kind) {
    case "heading":
      return `<h3>${escaped(item.text)}</h3>`;
    case "paragraph":
      return `<p>${each(item.content, inline)}</p>`;
    case "formulas":
      return `<div class="formulas">${each(item.formulas, formula, "\n")}</div>`;
    case "definitions":
      return `<div class="formulas definitions">${each(item.formulas, formula, "\n")}</div>`;
    case "fold":
      return `<details><summary>${each(item.summary, inline)}</summary>\n${each(item.blocks, block, "\n")}</details>`;
    case "verdicts":
      return `<table class="verdicts">${each(item.verdicts, verdict, "\n")}</table>`;
    case "table": {
      const head = each(item.head, (cell) => `<th>${inline(cell)}</th>`);
      const rows = each(item.rows, (row) => `<tr>${each(row, (cell) => `<td>${each(cell, inline)}</td>`)}</tr>`, "\n");
      return `<div class="scroll"><table><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table></div>`;
    }
  }
}

function section({ id, level, title, status, blocks }: Section): string {
  const owner = level > 1 ? ` <small>${escaped(id)}</small>` : "";
  const head = `<h2>${escaped(title)}${owner} ${status ? badge(status) : ""}</h2>`;
  return `<section id="${escaped(id)}">\n${head}\n${each(blocks, block, "\n")}\n</section>`;
}

function navigation({ id, level, title, status }: Section): string {
  return `<li class="level${level}">${link(id, title)} ${status === "fail" ? badge(status) : ""}</li>`;
}

export function htmlOf({ title, sections }: Document): string {
  return `<!doctype html>
<!-- ${REPORT_MARKER} -->
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<nav><ul>${each(sections, navigation, "\n")}</ul></nav>
<main>
<h1>${escaped(title)}</h1>
${each(sections, section, "\n")}
</main>
</body>
</html>
`;
}
