import { symbolTex } from "../symbol.js";
import { FUNCTION_NAMES } from "./function-names.js";
import { plainFormula, STAR } from "./plain-formula.js";
import { formsOf, spellingOf, type Spelling, type Strictness } from "./spelling.js";

/** One way to type a symbol, a constant or a function. */
export interface VocabularyEntry {
  readonly kind: "symbol" | "constant" | "function";
  readonly name: string;
  readonly spelling: Spelling;
  /** Of two readings of a word, the one whose entries cost less is taken. */
  readonly cost: number;
  /** It counts only where the text after it matches. */
  readonly before?: RegExp;
  /** What to write instead, where the letters mean two things: `asin` beside a symbol a. */
  readonly rival?: string;
}

/** By the first character of what is typed. */
export type EntryIndex = ReadonlyMap<string, readonly VocabularyEntry[]>;

export type Vocabulary = Readonly<Record<Strictness, EntryIndex>>;

/** Every entry costs about 1, so fewer pieces win; these only settle a tie. */
const COST = { name: 0.998, shown: 0.999, builtIn: 1 };

/** All that may be typed, given the TeX in which each symbol is shown. */
export function vocabularyOf(notation: ReadonlyMap<string, string>): Vocabulary {
  const shown = new Set([...notation].flatMap(([name, tex]) => [name, ...formsOf(tex)]));
  const entries = (strictness: Strictness): VocabularyEntry[] => [
    ...[...notation].flatMap(([name, tex]) => symbolEntries(name, tex, strictness, shown)),
    ...Object.entries({ pi: "π", e: "e" }).map(([name, form]) => ({
      kind: "constant" as const,
      name,
      spelling: spellingOf(form, strictness),
      cost: COST.builtIn,
    })),
    ...[...FUNCTION_NAMES].map(([typed, name]) => functionEntry(typed, name, shown)),
  ];
  return {
    full: indexed(entries("full")),
    short: indexed(entries("short")),
    loose: indexed(entries("loose")),
  };
}

function indexed(entries: readonly VocabularyEntry[]): EntryIndex {
  const index = new Map<string, VocabularyEntry[]>();
  for (const entry of entries) {
    for (const first of new Set(entry.spelling[0]?.map((text) => text.charAt(0)))) {
      if (first) index.set(first, [...(index.get(first) ?? []), entry]);
    }
  }
  return index;
}

function symbolEntries(
  name: string,
  tex: string,
  strictness: Strictness,
  shown: ReadonlySet<string>,
): VocabularyEntry[] {
  const own = plainFormula(name);
  const usual = strictness === "full" ? [] : formsOf(symbolTex(name));
  const change = strictness === "loose" && /^d[a-z](_|$)/.test(own) ? [`Δ${own.slice(1)}`] : [];
  return [...new Set([own, ...formsOf(tex), ...usual, ...change])].flatMap(
    (form): VocabularyEntry[] => {
      const spelling = spellingOf(form, strictness);
      // Case is all that tells r from R, so a loose spelling must tie with its twin.
      const cost = form === own && strictness !== "loose" ? COST.name : COST.shown;
      const entry = { kind: "symbol", name, spelling, cost } as const;
      const unstarred = form.replace(STAR, "");
      if (!form.endsWith(STAR) || !shown.has(unstarred)) return [entry];
      // Beside a symbol T, `T*x` is a product, and `T* x` may be either.
      const plain = spelling.map((texts) => texts.filter((text) => text !== "*"));
      const starred = spelling.map((texts) => (texts.includes(STAR) ? ["*"] : texts));
      return [
        { ...entry, spelling: plain },
        { ...entry, spelling: starred, before: /^ ?($|[+/^)\]|,;])|^ [-*]/ },
        {
          ...entry,
          spelling: starred,
          before: /^-|^ [\p{L}\d(√]/u,
          rival: `${unstarred} * … or ${name} * …`,
        },
      ];
    },
  );
}

function functionEntry(typed: string, name: string, shown: ReadonlySet<string>): VocabularyEntry {
  const entry = { kind: "function", name, spelling: [[typed]], cost: COST.builtIn } as const;
  // `log100` is not log10 of 0, and `atan2x` is the arc tangent of 2x.
  if (/\d$/.test(typed)) return { ...entry, before: typed.includes("_") ? /^\D/ : /^[ (^|]/ };
  if (/^a(sin|cos|tan|cot|sec|csc)/.test(typed) && shown.has("a")) {
    return { ...entry, rival: `a*${typed.slice(1)}(…) or arc${typed.slice(1)}(…)` };
  }
  if (typed.endsWith("g") && [...typed].every((letter) => shown.has(letter))) {
    return { ...entry, before: /^\(/, rival: `${[...typed].join("*")}*(…) or ${name}(…)` };
  }
  return entry;
}
