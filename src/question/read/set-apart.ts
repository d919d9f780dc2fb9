/** Makes the printed form of a number safe in its place in a text. */
type Setter = (printed: string) => string;

const TAG = String.raw`\{\{(?![#/!]|else\})[^{}]*\}\}`;
const SPACE = String.raw`(?:\s|\\[,;:! ]|~)*`;
const atEnd = (pattern: string): RegExp => new RegExp(`(?:${pattern})${SPACE}$`, "u");

/** In `\frac{{a}}{{b}}` the second tag is an argument, and no factor. */
const SECOND_ARGUMENT = new RegExp(String.raw`\\(?:[dtc]?frac|binom)\s*(?:${TAG}|\w)\s*$`);
const NUMBER = atEnd(
  String.raw`\d|(?<![{]|\\(?:[dtc]?frac|binom)\s*(?:\{(?:[^{}]|${TAG})*\}|${TAG}))${TAG}`,
);
const OPERATOR = atEnd(String.raw`[-+−*/×·]|\\(?:times|cdot|pm|mp|div)`);
const FACTOR = atEnd(String.raw`(?<!\\[a-zA-Z]*)\p{L}|\)|[\^_]\{(?:[^{}]|${TAG})*\}|\\pi`);
const OPERATOR_IN_PROSE = /\S ?[+−×·] ?$|(?:\d|\}\}|(?<![\p{L}'])\p{L}) - $/u;

/**
 * Keeps a number in math apart from its neighbours: `3{{c}}` is 3 · 0.6 and not 30.6, and
 * `x + {{b}}` is x + (−3). `before` and `after` are the source on either side of its tag.
 */
export function apartInMath(before: string, after: string, isBare: boolean): Setter {
  const isArgument = SECOND_ARGUMENT.test(before);
  const followsNumber = !isArgument && NUMBER.test(before);
  const isOperand = followsNumber || OPERATOR.test(before) || (!isArgument && FACTOR.test(before));
  const isRaised = after.startsWith("^");
  const isDegrees = /^\^\s*\{?\s*\\circ/.test(after);
  const leadsDigit = /^\s*\d/.test(after) && !/\\(?:[dtc]?frac|binom)\s*$/.test(before);
  return (tex) => {
    const isNegative = tex.startsWith("-");
    // Without brackets, a power would fall on the unit or on the ten alone, and not on the sign.
    const isBase = isRaised && (!isBare || (!isDegrees && (isNegative || tex.includes("\\times"))));
    const held = isBase || (isNegative && isOperand) ? `\\left(${tex}\\right)` : `{${tex}}`;
    return `${followsNumber ? "\\cdot " : ""}${held}${leadsDigit ? "\\cdot " : ""}`;
  };
}

/** Outside math too, a negative number after an operator gets brackets. */
export function apartInProse(before: string): Setter {
  if (!OPERATOR_IN_PROSE.test(before)) return (text) => text;
  return (text) => (text.startsWith("−") ? `(${text})` : text);
}
