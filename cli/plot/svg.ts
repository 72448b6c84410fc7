import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { Marker } from "../problems/problem.js";
import type { Figure } from "./figure.js";
import { CHARACTER_WIDTH, KEY_WIDTH, placeKeys, strokesOf, titleLines } from "./legend.js";

const WIDTH = 760;
const PANEL_HEIGHT = 380;
const LINE_HEIGHT = 20;
const MARGINS = { marginRight: 28, marginTop: 28, marginBottom: 44 };
const LEAST_LEFT_MARGIN = 64;
/** What the left margin holds beside the tick labels: the axis label, a gap and the ticks. */
const AXIS_WIDTH = 36;
const FONT_SIZE = 13;

/** Plot's types want the DOM library, which a Node project does not load. */
interface SvgElement {
  setAttribute(name: string, value: string): void;
  querySelector(selector: string): { remove(): void } | null;
  querySelectorAll(selector: string): Iterable<{ textContent: string }>;
  outerHTML: string;
}

function render(options: Plot.PlotOptions, top: number): SvgElement {
  const { document } = parseHTML("<!doctype html><html></html>");
  const svg = Plot.plot({ document, width: WIDTH, ...options }) as unknown as SvgElement;
  // The style sheet serves web pages, and vector editors stumble over it.
  svg.querySelector("style")?.remove();
  svg.setAttribute("y", String(top));
  svg.setAttribute("font-size", String(FONT_SIZE));
  return svg;
}

function heading({ title, curves }: Figure, marginLeft: number): { svg: SvgElement; height: number } {
  const width = WIDTH - marginLeft - MARGINS.marginRight;
  const lines = titleLines(title, width).map((line, k) =>
    Plot.text([line], {
      x: marginLeft,
      y: 18 + k * LINE_HEIGHT,
      textAnchor: "start",
      fontSize: 15,
      fontWeight: "bold",
    }),
  );
  const yOf = (row: number) => 26 + (lines.length + row) * LINE_HEIGHT;
  const strokes = strokesOf(curves);
  const placed = placeKeys(curves, width);
  const keys = placed.flatMap((parts, j) => {
    const x = marginLeft + parts[0].left;
    return [
      Plot.ruleY([yOf(parts[0].row)], { x1: x, x2: x + KEY_WIDTH, ...strokes[j], strokeWidth: 2 }),
      ...parts.map(({ label, left, row }) =>
        Plot.text([label], { x: marginLeft + left + KEY_WIDTH + 5, y: yOf(row), textAnchor: "start" }),
      ),
    ];
  });
  const height = yOf(Math.max(...placed.flat().map(({ row }) => row))) + LINE_HEIGHT / 2;
  const pixels = { type: "identity" } as const;
  return { svg: render({ height, x: pixels, y: pixels, axis: null, marks: [lines, keys] }, 0), height };
}

/** Markers too close for a label each share one, which names them from left to right. */
function markerLabels({ markers, axis }: Figure, marginLeft: number): Pick<Marker, "x" | "label">[] {
  const stretch = (x: number) => (axis.log ? Math.log(Math.abs(x)) : x);
  const [start, end] = axis.domain.map(stretch);
  const pixel = (x: number) => ((stretch(x) - start) / (end - start)) * (WIDTH - marginLeft - MARGINS.marginRight);
  const labelOf = (group: Marker[]) => ({
    x: (group[0].x + group[group.length - 1].x) / 2,
    label: group.map(({ label }) => label).join(" "),
  });
  const overlap = (left: Marker[], right: Marker[]) => {
    const [a, b] = [labelOf(left), labelOf(right)];
    return pixel(b.x) - pixel(a.x) < ((a.label.length + b.label.length) / 2 + 1) * CHARACTER_WIDTH;
  };
  const groups: Marker[][] = [];
  for (const marker of markers.toSorted((a, b) => a.x - b.x)) {
    let group = [marker];
    while (groups.length > 0 && overlap(groups[groups.length - 1], group)) group = [...(groups.pop() ?? []), ...group];
    groups.push(group);
  }
  return groups.map(labelOf);
}

function tickText(value: number, plainBelow = 1e5): string {
  const rounded = Number(value.toPrecision(14));
  const isExtreme = rounded !== 0 && (Math.abs(rounded) >= plainBelow || Math.abs(rounded) < 1e-3);
  return (isExtreme ? rounded.toExponential().replace("e+", "e") : String(rounded)).replaceAll("-", "−");
}

function panel(figure: Figure, part: "re" | "im", marginLeft: number, top: number): SvgElement {
  const { axis, curves, markers } = figure;
  const rules = (isThreshold: boolean) => markers.filter((marker) => marker.isThreshold === isThreshold);
  const unconverged = curves.flatMap(({ points }) => points.filter(({ converged }) => !converged));
  const lost = unconverged.filter(({ re }) => Number.isNaN(re));
  const cross = { x: "x", symbol: "times", stroke: "red" } as const;
  const strokes = strokesOf(curves);
  const labelled = { labelAnchor: "center", labelArrow: "none", grid: true } as const;
  const marks = [
    Plot.frame(),
    Plot.ruleX(rules(true), { x: "x", stroke: "#555", strokeDasharray: "6 3", ariaDescription: "threshold" }),
    Plot.ruleX(rules(false), { x: "x", stroke: "#888", strokeDasharray: "2 3", ariaDescription: "pseudothresholds" }),
    Plot.text(markerLabels(figure, marginLeft), {
      x: "x",
      text: "label",
      frameAnchor: "top",
      lineAnchor: "bottom",
      dy: -5,
    }),
    curves.map(({ labels, points }, j) =>
      Plot.line(points, { x: "x", y: part, ...strokes[j], strokeWidth: 1.75, ariaDescription: labels.join(" = ") }),
    ),
    unconverged.length > 0 ? Plot.dot(unconverged, { ...cross, y: part, ariaDescription: "not converged" }) : null,
    lost.length > 0 ? Plot.dot(lost, { ...cross, frameAnchor: "bottom", ariaDescription: "not found" }) : null,
  ];
  return render(
    {
      height: PANEL_HEIGHT,
      ...MARGINS,
      marginLeft,
      x: {
        ...labelled,
        type: axis.log ? "log" : "linear",
        domain: axis.domain,
        label: axis.label,
        ticks: 7,
        // Decades read best in one notation.
        tickFormat: (value: number) => tickText(value, axis.log ? 1e3 : undefined),
      },
      y: {
        ...labelled,
        label: part === "re" ? "real part" : "imaginary part",
        inset: 10,
        tickFormat: (value: number) => tickText(value),
      },
      marks,
    },
    top,
  );
}

/** Plot chooses the ticks, so their labels are known only from a first drawing. */
function fittingLeftMargin(figure: Figure): number {
  const labels = figure.parts.flatMap((part) => [
    ...panel(figure, part, LEAST_LEFT_MARGIN, 0).querySelectorAll('[aria-label="y-axis tick label"] text'),
  ]);
  const widths = labels.map(({ textContent }) => AXIS_WIDTH + textContent.length * CHARACTER_WIDTH);
  return Math.max(LEAST_LEFT_MARGIN, ...widths);
}

/** A standalone SVG: the heading, then one panel for each part. */
export function drawFigure(figure: Figure): string {
  const marginLeft = fittingLeftMargin(figure);
  const top = heading(figure, marginLeft);
  const height = top.height + figure.parts.length * PANEL_HEIGHT;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" color="black">`,
    '<rect width="100%" height="100%" fill="white"/>',
    top.svg.outerHTML,
    ...figure.parts.map((part, i) => panel(figure, part, marginLeft, top.height + i * PANEL_HEIGHT).outerHTML),
    "</svg>\n",
  ].join("\n");
}
