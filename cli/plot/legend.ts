// How curves are told apart, and where their keys and the title go.
import type { Curve } from "./figure.js";

/** Enough to lay out a line of text without measuring it. */
export const CHARACTER_WIDTH = 8;
export const KEY_WIDTH = 20;
const TITLE_CHARACTER_WIDTH = 9;
const KEY_GAP = 24;

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
const COLOURS = ["#000000", "#0072b2", "#d55e00", "#009e73", "#56b4e9", "#e69f00", "#cc79a7"];
const DASHES = [undefined, "7 3", "2 3", "7 3 2 3"];
const MOST_CURVES = COLOURS.length * DASHES.length;

export interface Stroke {
  stroke: string;
  strokeDasharray?: string;
}

export interface Key {
  label: string;
  left: number;
  row: number;
}

export function strokesOf(curves: Curve[]): Stroke[] {
  if (curves.length > MOST_CURVES) {
    throw new Error(`${curves.length} curves cannot be told apart; choose up to ${MOST_CURVES} with --functions`);
  }
  const keepsColours = curves.every(({ index }) => index < COLOURS.length);
  return curves.map(({ index }, place) => {
    const k = keepsColours ? index : place;
    return { stroke: COLOURS[k % COLOURS.length], strokeDasharray: DASHES[Math.floor(k / COLOURS.length)] };
  });
}

/** Breaks lines only between the pieces. */
function wrap(pieces: string[], mostCharacters: number): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + piece.length <= mostCharacters) lines[last] += piece;
    else lines.push(piece.trimStart());
  }
  return lines;
}

export const titleLines = (title: string, width: number) =>
  wrap(title.split(/(?<! )(?= )/), width / TITLE_CHARACTER_WIDTH);

/** For each curve, the lines of its label. The first has the key beside it. */
export function placeKeys(curves: Curve[], width: number): Key[][] {
  let [left, row] = [0, 0];
  return curves.map(({ labels }) => {
    const pieces = labels.map((label, k) => (k === 0 ? label : ` = ${label}`));
    return wrap(pieces, (width - KEY_WIDTH) / CHARACTER_WIDTH).map((label, line) => {
      const needed = KEY_WIDTH + label.length * CHARACTER_WIDTH;
      if (line > 0 || (left > 0 && left + needed > width)) [left, row] = [0, row + 1];
      const key = { label, left, row };
      left += needed + KEY_GAP;
      return key;
    });
  });
}
