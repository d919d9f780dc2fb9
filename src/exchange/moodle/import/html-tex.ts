import { DomUtils } from "htmlparser2";
import { isBlock, linesOf, scriptOf, type Line } from "./html-looks.js";
import type { Element, Node } from "./html-nodes.js";

// Markdown has no raised or lowered text, and no lines over, under or through it. TeX has.

const COMMANDS: Record<Line, string> = {
  overline: "\\overline",
  underline: "\\underline",
  "line-through": "\\cancel",
};
const SPELLED = new Map(
  Object.entries({
    "\\": "\\textbackslash ",
    "^": "\\textasciicircum ",
    "~": "\\textasciitilde ",
    "`": "‘",
  }),
);
/** A formula is not broken across lines, and its font has not every script. */
const SHORT_AND_PLAIN = /^[ -\u017f\u0391-\u03c9\u2010-\u22ff\uE020\uE021]{1,40}$/;

export function fitsInTex(element: Element): boolean {
  const isApart = (one: Element): boolean =>
    isBlock(one) || /^(br|img|a|table|[ou]l|t[rd])$/.test(one.name);
  const words = DomUtils.textContent(element).replace(/\s+/g, " ").trim();
  return SHORT_AND_PLAIN.test(words) && !DomUtils.existsOne(isApart, element.children);
}

export function elementTex(element: Element): string {
  const inner = element.children.map(nodeTex).join("");
  const trimmed = inner.replace(/^\\text\{ /, "\\text{").replace(/(?<!\\[a-z]+) \}$/, "}");
  const [lines, script] = [linesOf(element), scriptOf(element)];
  if (lines.length === 0 && !script) return inner;
  const lined = lines.reduce((tex, line) => `${COMMANDS[line]}{${tex}}`, trimmed);
  return script ? `{}${script}{${lined}}` : lined;
}

function nodeTex(node: Node): string {
  if (DomUtils.isTag(node)) return elementTex(node);
  if (!DomUtils.isText(node)) return "";
  // A gap, a wildcard or a formula that was lifted out is math already.
  return node.data
    .replace(/\s+/g, " ")
    .replace(/[\\{}$%#&_^~`]/g, (sign) => SPELLED.get(sign) ?? `\\${sign}`)
    .split(/(\uE020\d+\uE021)/)
    .map((piece, index) => (index % 2 || !piece ? piece : `\\text{${piece}}`))
    .join("");
}
