import {
  directionOf,
  fromTheLeft,
  hasRightToLeft,
  MARKS,
  type Direction,
} from "../text/direction.js";
import { wordAtom, type Atom } from "./atoms.js";
import type { Line } from "./break-lines.js";
import type { FormulaItem } from "./item.js";

/** Lines are broken in the order of reading, but set from the left. */
export function inPrintedOrder(lines: readonly Line[]): readonly Line[] {
  const text = lines.map(({ atoms }) => atoms.map(wordIn).join("")).join("");
  if (!hasRightToLeft(text)) return lines;
  const direction = directionOf(text);
  return lines.map((line) => ({ ...line, atoms: reordered(line.atoms, direction) }));
}

function reordered(atoms: readonly Atom[], direction: Direction): Atom[] {
  // Atoms are at even places, and the spaces after them at odd ones.
  const texts = atoms.flatMap((atom, i) => [
    wordIn(atom) || standIn(atom, atoms[i - 1], atoms[i + 1]),
    atom.space && i < atoms.length - 1 ? " " : "",
  ]);
  const printed: Atom[] = [];
  for (const { index, text, rightToLeft } of fromTheLeft(texts, direction)) {
    const atom = atoms[Math.floor(index / 2)];
    const last = printed.at(-1);
    if (!atom || /^\p{Bidi_Control}*$/u.test(text)) continue;
    if (index % 2 === 1) {
      if (last) last.space = atom.space;
    } else if ("runs" in atom.content) {
      const forced = MARKS.force[rightToLeft ? "rtl" : "ltr"] + text;
      printed.push(wordAtom(forced, atom.content.face, atom.size));
    } else printed.push({ ...atom, space: undefined });
  }
  return printed;
}

/** A formula runs from the left in any language, and so do the pieces of a long one. */
function standIn(atom: Atom, before?: Atom, after?: Atom): string {
  const opens = formulaIn(before) !== formulaIn(atom);
  const closes = formulaIn(after) !== formulaIn(atom);
  return `${opens ? MARKS.isolateLeftToRight : ""}x${closes ? MARKS.endIsolate : ""}`;
}

function wordIn({ content }: Atom): string {
  return "word" in content ? content.word : "";
}

function formulaIn(atom?: Atom): FormulaItem | undefined {
  return atom && "formula" in atom.content ? atom.content.formula : undefined;
}
