import { stretches, type Ink } from "../math/typeset-math.js";
import { typeset } from "../math/typeset.js";
import type { Inline } from "../prose.js";
import { remember } from "../remember.js";
import { faceName, type FaceName } from "../text/faces.js";
import type { TextRun } from "../text/run.js";
import { shape } from "../text/shape.js";
import { lettersOf } from "../text/split-by-font.js";
import type { FormulaItem } from "./item.js";

/** A word or a formula: what a line is made of. Lengths are in points. */
export interface Atom {
  readonly content:
    | { runs: readonly TextRun[]; word: string; face: FaceName }
    | { ink: readonly Ink[]; x: number; formula: FormulaItem };
  readonly size: number;
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  /** The face of the space that follows, if one does. */
  space?: FaceName;
  /** The cost of ending a line after it. */
  penalty: number;
}

/** The width of a line and the size of its type. */
export interface Measure {
  readonly width: number;
  readonly size: number;
}

export const PENALTY = { forced: -1, space: 0, hyphen: 2, formula: 20, number: 1e5, never: 1e9 };

/** In em. A shorter formula is never broken. */
const SHORT_FORMULA = 5;
const CODE_SCALE = 0.85;

/** Cuts at spaces, after a dash between letters, and between ideographs. A no-break space holds. */
const CUT =
  /([ \t\n]+)|(?<=[-–—])(?<=\p{L}{2}.)(?=\p{L}{2})|(?<=[\u3001-\u9fff，])(?=[\u3041-\u9fff])/u;

export function atomsOf(content: readonly Inline[], measure: Measure): Atom[] {
  const atoms: Atom[] = [];
  for (const inline of content) {
    const last = atoms.at(-1);
    if (inline.kind === "math") atoms.push(...formulaAtoms(inline.tex, measure));
    else if (inline.kind === "text") addWords(atoms, inline.text, faceName(inline.style), measure);
    else if (last) last.penalty = PENALTY.forced;
  }
  return atoms;
}

/** Words are at even places, and what parts them at odd ones. */
const piecesOf = remember((text): (string | undefined)[] => text.split(CUT));

function addWords(atoms: Atom[], text: string, face: FaceName, measure: Measure): void {
  const size = face === "code" ? measure.size * CODE_SCALE : measure.size;
  piecesOf(text).forEach((piece, i) => {
    const last = atoms.at(-1);
    if (i % 2 === 0) {
      if (piece) atoms.push(...wordAtoms(piece, face, size, measure.width));
    } else if (last && last.penalty !== PENALTY.forced) {
      if (piece) last.space = face;
      last.penalty = !piece ? PENALTY.hyphen : endsInDigit(last) ? PENALTY.number : PENALTY.space;
    }
  });
}

/** What follows a number may be its unit. */
function endsInDigit({ content }: Atom): boolean {
  const text =
    "runs" in content ? content.runs.at(-1)?.glyphs.at(-1)?.text : content.formula.speech;
  return /\d$/.test(text ?? "");
}

function wordAtoms(word: string, face: FaceName, size: number, most: number): Atom[] {
  const whole = wordAtom(word, face, size);
  const letters = whole.width > most ? lettersOf(word) : [];
  if (letters.length < 2) return [whole];
  // It is wider than the line, so it may break anywhere.
  return letters.map((letter) => ({ ...wordAtom(letter, face, size), penalty: PENALTY.hyphen }));
}

export function wordAtom(word: string, face: FaceName, size: number): Atom {
  const runs = shape(word, face);
  const width = size * runs.reduce((sum, run) => sum + run.width, 0);
  const content = { runs, word, face };
  return { content, size, width, ascent: 0, descent: 0, penalty: PENALTY.never };
}

function formulaAtoms(tex: string, measure: Measure): Atom[] {
  const math = typeset(tex, false);
  const formula = { speech: math.speech };
  const pieces = stretches(math, "inline", SHORT_FORMULA);
  const size = Math.min(measure.size, measure.width / Math.max(0, ...pieces.map((p) => p.width)));
  return pieces.map(({ ink, x, width }, i) => ({
    content: { ink, x: x * size, formula },
    size,
    width: width * size,
    ascent: math.ascent * size,
    descent: math.descent * size,
    penalty: i < pieces.length - 1 ? PENALTY.formula : PENALTY.never,
  }));
}
