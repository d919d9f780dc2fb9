import { PROBLEMS, unreadable, type ReadingProblem } from "./problems.js";

/** A multiple of π, as the plain number or fraction that multiplies or is divided by it. */
export interface MultipleOfPi {
  /** The answer without its π: `5/6 rad` for `5π/6 rad`. */
  readonly text: string;
  /** π or 1/π. */
  readonly factor: number;
}

const PI = /π|(?<!\p{L})pi(?!\p{L})|(?<=\dx)pi(?!\p{L})/giu;
const NUMBER = String.raw`(?:\d+(?:[.,]\d+)*|[.,]\d+)(?:e[-+]?\d+)?`;
const TIMES = " ?[*x]? ?";
const OVER = String.raw` ?\/ ?`;
const ABOVE = `(?<above>${NUMBER})`;
const BELOW = `(?<below>${NUMBER})`;
const OVER_BELOW = String.raw`(?:${OVER}(?:${BELOW}|\((?<bracketed>${NUMBER})\)))?`;

const FORMS: readonly (readonly [pattern: string, factor: number])[] = [
  [String.raw`\(${ABOVE}${OVER}${BELOW}\)${TIMES}π`, Math.PI],
  [String.raw`${ABOVE}${OVER}${BELOW} ?[*x] ?π`, Math.PI],
  [String.raw`\((?:${ABOVE}${TIMES})?π\)${OVER_BELOW}`, Math.PI],
  [String.raw`\((?:${ABOVE}${TIMES})?π${OVER}${BELOW}\)`, Math.PI],
  [String.raw`π ?\* ?${ABOVE}${OVER_BELOW}`, Math.PI],
  [String.raw`(?:${ABOVE}${TIMES})?π${OVER_BELOW}`, Math.PI],
  [String.raw`${ABOVE}${OVER}π`, 1 / Math.PI],
  [String.raw`${ABOVE}${OVER}\((?:${BELOW}${TIMES})?π\)`, 1 / Math.PI],
];
const PATTERNS = FORMS.map(([form, factor]) => [new RegExp(`^${form}`, "i"), factor] as const);
const UNDER_OR_BESIDE = new RegExp(`^${ABOVE}${OVER}${BELOW} ?π`, "i");
const TIMES_A_POWER = /^ ?[*x] ?10 ?\^/;
/** After the number only a unit may follow, and not a power or another number. */
const MORE_ARITHMETIC = /^ ?(?:[-+^π.,]|[*x]? ?\(?(?!1 ?\/ ?\p{L})\d|\/ ?\(?[\d.])/u;

/** Takes the π out of an unsigned answer. Returns undefined if it has none. */
export function multipleOfPi(typed: string): MultipleOfPi | ReadingProblem | undefined {
  const text = typed.replace(PI, "π").replace(/\( /g, "(");
  if (!text.includes("π")) return undefined;
  for (const [pattern, factor] of PATTERNS) {
    const match = pattern.exec(text);
    if (!match) continue;
    const rest = text.slice(match[0].length);
    const { above = "1", bracketed, below = bracketed } = match.groups ?? {};
    const isScientific = !match[0].includes("/") && TIMES_A_POWER.test(rest);
    if (!isScientific && MORE_ARITHMETIC.test(rest)) return PROBLEMS.severalNumbers;
    return { text: `${above}${below ? `/${below}` : ""} ${rest.trim()}`, factor };
  }
  const { above, below } = UNDER_OR_BESIDE.exec(text)?.groups ?? {};
  if (!above) return PROBLEMS.severalNumbers;
  return unreadable(
    `That can be read two ways. Type ${above}π/${below} or ${above}/(${below}π), whichever you mean.`,
  );
}
