import { hasTopic } from "../topics.js";
import { fieldsOf, type Searchable, type SearchField } from "./search-fields.js";
import { termsOf } from "./search-terms.js";
import { synonymsOf } from "./synonyms.js";

/** What is left out, or empty, does not narrow the search. */
export interface Search {
  readonly words?: string;
  /** A chapter, one of its headings, or a topic as a question has it. */
  readonly topic?: string;
  readonly difficulty?: number;
}

/** By difficulty, from 1. */
export const DIFFICULTIES = ["Easy", "Medium", "Hard"];

const SMALL_WORDS = termsOf("a an and at by for from in of on or the to with");
const MOST_TERMS = 30;
const MOST_TERMS_IN_A_NAME = 5;
/** A shorter word begins too many others: "fin" would match "find". */
const SHORTEST_BEGINNING = 5;
/** What a match counts for beside the very word. */
const WORTH = { synonym: 0.8, partOfWord: 0.4 };

type Fields = readonly SearchField[];
/** How well a question fits one of the things that were asked for. 0 where it does not. */
type Fit = (fields: Fields) => number;

/** Those that have every word, in some spelling or by another name. The best matches come first. */
export function searchQuestions<Entry extends Searchable>(
  entries: readonly Entry[],
  { words = "", topic, difficulty }: Search,
): Entry[] {
  const narrowed = entries
    .filter((entry) => !topic || hasTopic(entry, topic))
    .filter((entry) => !difficulty || entry.difficulty === difficulty);
  if (!words.trim()) return narrowed;

  const terms = termsOf(words).slice(0, MOST_TERMS);
  if (terms.length === 0) return [];
  const fits = fitsFor(terms, entries.map(fieldsOf));
  const scoreOf = (fields: Fields): number => {
    const scores = fits.map((fit) => fit(fields));
    if (scores.includes(0)) return 0;
    const asPhrase = weightOf(fields, ` ${terms.join(" ")} `);
    return scores.reduce((sum, score) => sum + score, asPhrase);
  };
  return narrowed
    .map((entry) => ({ entry, score: scoreOf(fieldsOf(entry)) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score)
    .map(({ entry }) => entry);
}

/** One for each word, or for each run of words that has another name, such as "free convection". */
function fitsFor(terms: readonly string[], all: readonly Fields[]): Fit[] {
  const fits: Fit[] = [];
  for (let start = 0; start < terms.length;) {
    const name = terms.slice(start, start + MOST_TERMS_IN_A_NAME);
    while (name.length > 1 && synonymsOf(name).length === 0) name.pop();
    start += name.length;
    if (!name.every((term) => SMALL_WORDS.includes(term))) fits.push(nameFit(name, all));
  }
  return fits.length > 0 ? fits : terms.map((term) => termFit(term, all));
}

function nameFit(name: readonly string[], all: readonly Fields[]): Fit {
  const synonyms = synonymsOf(name);
  const own = name.join(" ");
  // The words of a name mean it only together.
  const ownFit: Fit =
    name.length > 1 ? (fields) => weightOf(fields, ` ${own} `) : termFit(own, all);
  return (fields) =>
    Math.max(
      ownFit(fields),
      ...synonyms.map((other) => WORTH.synonym * weightOf(fields, ` ${other} `)),
    );
}

/** What is no whole word of any question may be half typed, or of a script without spaces. */
function termFit(term: string, all: readonly Fields[]): Fit {
  const [whole, beginning] = [` ${term} `, ` ${term}`];
  const found = [whole, beginning].find((text) => all.some((each) => weightOf(each, text) > 0));
  const part = found === whole && term.length >= SHORTEST_BEGINNING ? beginning : (found ?? term);
  return (fields) => Math.max(weightOf(fields, whole), WORTH.partOfWord * weightOf(fields, part));
}

function weightOf(fields: Fields, text: string): number {
  return fields.reduce((sum, { terms, weight }) => sum + (terms.includes(text) ? weight : 0), 0);
}
