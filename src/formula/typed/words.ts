import type { Span } from "../syntax.js";
import { endsOf } from "./spelling.js";
import { twoReadings, TypingError } from "./typing-error.js";
import type { EntryIndex, Vocabulary, VocabularyEntry } from "./vocabulary.js";

export interface WordPiece extends Span {
  readonly entry: VocabularyEntry;
}

interface Split {
  readonly pieces: readonly WordPiece[];
  readonly end: number;
  readonly cost: number;
  /** Another split of the same letters costs as little. */
  readonly isTied: boolean;
}

const IN_A_WORD = /[\p{L}\p{M}\d_'∞⋆]/u;
const SEPARATE = "Put * between symbols, and write each as it is listed.";

/**
 * Splits the word at `start` into symbols and functions: `hA` is h A, and `Ts` is T_s. Returns
 * undefined if nothing that may be typed starts there.
 */
export function readWord(
  text: string,
  start: number,
  vocabulary: Vocabulary,
): readonly WordPiece[] | undefined {
  if (!/\p{L}/u.test(text.charAt(start)) && !vocabulary.short.has(text.charAt(start)))
    return undefined;
  const split = splitExactly(text, start, vocabulary) ?? splitLoosely(text, start, vocabulary);
  if (!split) return undefined;
  if (split.isTied) throw twoReadings(text, { start, end: split.end }, SEPARATE);
  for (const piece of split.pieces) {
    if (piece.entry.rival) throw twoReadings(text, piece, `Write ${piece.entry.rival}.`);
  }
  return split.pieces;
}

export function unknownWord(text: string, start: number, names: readonly string[]): TypingError {
  const [word] = /^[\p{L}\p{M}\d_'∞⋆]+/u.exec(text.slice(start)) ?? [];
  const shown = (word ?? [...text.slice(start)][0] ?? "").normalize();
  const problem = word ? "is not one of the symbols" : "has no meaning in a formula";
  const remedy = `Use ${names.join(", ") || "numbers"} and + - * / ^.`;
  return new TypingError(`${shown} ${problem}`, remedy, { start, end: start + shown.length });
}

function splitExactly(text: string, start: number, vocabulary: Vocabulary): Split | undefined {
  const short = bestSplit(text, start, vocabulary.short);
  const full = short && bestSplit(text, start, vocabulary.full);
  if (!full || full.end < short.end) return short;
  if (full.pieces.length <= short.pieces.length) return full;
  // `hL` may be h_L or h times L, but `Te` is hardly T times e.
  const endsInE =
    full.pieces.at(-1)?.entry.kind === "constant" &&
    text[full.end - 1] === "e" &&
    text[full.end] !== "^";
  return { ...short, isTied: short.isTied || !endsInE };
}

function splitLoosely(text: string, start: number, { loose }: Vocabulary): Split | undefined {
  const lower = text.replace(/\p{Lu}/gu, (letter) => letter.toLowerCase().slice(0, letter.length));
  return bestSplit(lower, start, loose);
}

/** The split that reaches furthest and ends with a word, in the fewest pieces. */
function bestSplit(text: string, start: number, entries: EntryIndex): Split | undefined {
  const splits = new Map<number, Split>([
    [start, { pieces: [], end: start, cost: 0, isTied: false }],
  ]);
  let [best, furthest]: [Split | undefined, number] = [undefined, start];
  for (let at = start; at <= furthest; at++) {
    const split = splits.get(at);
    if (!split) continue;
    if (at > start && endsWord(split, text.charAt(at))) {
      best = split;
      continue;
    }
    for (const entry of entries.get(text.charAt(at)) ?? []) {
      for (const end of endsOf(entry.spelling, text, at)) {
        if (entry.before && !entry.before.test(text.slice(end))) continue;
        const pieces = [...split.pieces, { entry, start: at, end }];
        const longer = { pieces, end, cost: split.cost + entry.cost, isTied: split.isTied };
        splits.set(end, cheaper(splits.get(end), longer));
        furthest = Math.max(furthest, end);
      }
    }
  }
  return best;
}

/** A digit may follow a function, as in `ln2`, but `x2` has no one meaning. */
function endsWord({ pieces }: Split, next: string): boolean {
  return !IN_A_WORD.test(next) || (/\d/.test(next) && pieces.at(-1)?.entry.kind === "function");
}

function cheaper(known: Split | undefined, other: Split): Split {
  if (!known) return other;
  if (Math.abs(known.cost - other.cost) > 1e-6) return known.cost < other.cost ? known : other;
  const names = ({ pieces }: Split): string => pieces.map(({ entry }) => entry.name).join();
  return { ...known, isTied: known.isTied || other.isTied || names(known) !== names(other) };
}
