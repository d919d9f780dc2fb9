const QUOTED = /^(["'])(.*)\1$|^'(?=[-+.\d])(.*)$/;
const PART_LABEL = /^\(?[a-z]\) ?(?=\S)/i;
const EQUALS = /[=~:]+(?![^()]*\))| is (?=\S)/i;
const LEAD_IN =
  /^(?:(?:about|approx(?:imately)?|around|roughly|nearly|circa|ca|ans(?:wer)?)\.? ?|~ ?)+/i;
const RESTATED = /(?<=[\p{L}%\d]) \((?:or |[=~] ?)?(-?\d[\d., ]*(?:[\p{L}°%][^()]*))\)$/u;
const TAIL = / \(?approx(?:imately|\.)?\)?$/i;

/**
 * The values that an answer states, without the name and the words around them. There are
 * several in `q = 21 400 W = 21.4 kW` and in `60 °C (333 K)`.
 */
export function statedValues(text: string): string[] {
  const sentence = text
    .replace(QUOTED, "$2$3")
    .replace(PART_LABEL, "")
    .replace(/ ?[.,;]+$/, "");
  const sides = sentence
    .replace(RESTATED, " = $1")
    .split(EQUALS)
    .map((side) => side.trim().replace(LEAD_IN, ""));
  // A colon between numbers is a ratio or a time of day, and 20~30 is a range.
  if (/\d ?[:~] ?\d/.test(sentence) && !isName(sides[0] ?? "")) return [sentence];
  return sides
    .filter((side, index) => index === sides.length - 1 || !isName(side))
    .map((side) => side.replace(TAIL, "").replace(/^(?:minus|negative) /i, "-"));
}

/** `q`, `T_s,1`, `T(5 s)` and `the heat loss` are names; what holds a number of its own is not. */
function isName(side: string): boolean {
  const outsideBrackets = side.replace(/\([^()]*\)/g, "");
  return (
    !/^(?:[-+.\d]|(?:π|pi) ?\/ ?\d)|[ =][-+.]?\d|[<>!≠≤≥]/.test(outsideBrackets) &&
    !/^\([-+.\d]/.test(side)
  );
}
