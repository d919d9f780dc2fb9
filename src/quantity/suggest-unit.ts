import { authoredText } from "./authored-unit.js";
import { editDistance } from "./edit-distance.js";
import { plainText } from "./typed/plain-text.js";
import { likeliest, unitReadings } from "./typed/unit-readings.js";
import { knownWords } from "./typed/unit-words.js";
import { findSymbol } from "./unit-symbols.js";

const MONEY = /[$€£¥₹]|\b(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|[Dd]ollars?|[Ee]uros?|cents?)\b/;
const LEVEL = /\bdB[A-Za-z]+\b/;

/** The remedy for a unit that an author may not write: its strict spelling, where one is in sight. */
export function suggestUnit(text: string): string {
  if (MONEY.test(text))
    return "Currencies are not supported as units. Leave that out of the unit, and name it in the text.";
  if (LEVEL.test(text)) return "Write dB, and name its reference or weighting in the text.";
  const plain = plainText(text);
  const asTyped = likeliest(unitReadings(plain));
  const corrected = likeliest(unitReadings(plain.replace(/\p{L}{3,}/gu, nearestWord)));
  // `wats` is nearer to a misspelt watt than to W·A·t·s.
  const readings =
    (asTyped[0]?.guesses ?? Infinity) <= 1 || corrected.length === 0 ? asTyped : corrected;
  const shortest = readings.filter(({ terms }) => terms.length === readings[0]?.terms.length);
  const spellings = [...new Set(shortest.map(({ terms }) => authoredText(terms)))]
    // Of `C` as degrees and as coulombs, the first is nearly always meant.
    .filter((spelling, index, [first]) => index === 0 || spelling !== first?.replace("deg", ""))
    .slice(0, 2);
  if (spellings.length > 0) return `Did you mean ${spellings.join(" or ")}?`;
  return "Write known symbols, with a space between them and brackets round a divisor: W/(m^2 K).";
}

function nearestWord(word: string): string {
  if (findSymbol(word) || unitReadings(word).some(({ guesses }) => guesses === 0)) return word;
  let nearest = word;
  let fewest = word.length > 5 ? 3 : 2;
  for (const known of knownWords()) {
    const edits = editDistance(word.toLowerCase(), known.toLowerCase());
    if (edits < fewest) [nearest, fewest] = [known, edits];
  }
  return nearest;
}
