import { PREFIXES } from "../known-units.js";
import { rewrite } from "./plain-text.js";
import { UNIT_NAMES } from "./unit-names.js";

const SCALE = "(?:celsius|celcius|centigrade|fah?renheit|kelvins?|rankine)";
const PREFIX_NAME = PREFIXES.map(({ name }) => name).join("|");

/** Names of several words become one word: `pounds-force` is `poundforce`. */
const JOINED_NAMES = Object.values(UNIT_NAMES)
  .flatMap((list) => list.split(", "))
  .filter((name) => name.includes(" "))
  .map((name) => {
    const words = name.replaceAll(" ", "s?[ .-]*(?:of )?");
    return [new RegExp(`\\b${words}s?\\b`, "gi"), name.replaceAll(" ", "")] as const;
  });

const REWRITES = [
  [/[[{]/g, "("],
  [/[\]}]/g, ")"],
  [/^\((?:-|1)?\)$/, "unitless"],
  [/\bdelta[_ ]?/gi, "Δ"],
  [/_/g, ""],
  [/[μµ] ?/g, "u"],
  [/[Ωω]/g, "ohm"],
  [/℧/g, "mho"],
  [/ℓ/g, "l"],
  [/^r\. ?p\. ?([ms])\b\.?/i, "rp$1"],
  // These stand for revolutions in English, German and French.
  [/^(?:r|U|tr)(?= ?(?:\/|per ) ?(?:min|s|h)|[ *.]+(?:min|s)\^?\(?-1)/, "rev"],
  [/^([kmu]?[VA]) ?[DA]C$/, "$1"],
  [/h2o/gi, "water"],
  ...JOINED_NAMES,
  [new RegExp(`(?:deg(?:ree)?s?|°)[ .]*(?=${SCALE})`, "gi"), " "],
  [/(?:deg(?:ree)?s?\.? ?|\^ ?[o0°] ?|° ?|^' ?)(?=[cfkr]\b)/gi, "°"],
  [/\b([CFKR]) ?(?:°|deg(?:ree)?s?\b)(?! ?\p{L})/gu, "°$1"],
  [/\bper\b/gi, "/"],
  [new RegExp(`\\b(${PREFIX_NAME})[ -](?=\\p{L})`, "giu"), "$1"],
  [/^([kMG]) (?=W|J|Pa|N|V|Hz|ohm)/g, "$1"],
  [/\b(?:square[ -]|sq[ .]*(?!uare|rt))(\p{L}+)/giu, "$1^2"],
  [/\b(?:cubic[ -]|cu[ .]+|cu(?=ft|in|m\b))(\p{L}+)/giu, "$1^3"],
  [/\b(?:inverse|reciprocal) (\p{L}+)/giu, "$1^-1"],
  [/(?:√|\bsqrt) ?(\p{L}+|\([^()]*\))/giu, " $1^0.5"],
  [/[ -]?\bsquared?\b/gi, "^2"],
  [/[ -]?\bcubed?\b/gi, "^3"],
  [/(?<=[\p{L}\d)]) x (?=[\p{L}°(])/gu, " "],
] as const;

/** Turns the English in a unit into signs: `watts per square metre` is `watts / metre^2`. */
export function phrasesToSigns(text: string): string {
  return rewrite(text, REWRITES).replace(/ +/g, " ").trim();
}
