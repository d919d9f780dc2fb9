import { DomUtils } from "htmlparser2";
import type { Notify } from "../../lms/deal.js";
import { isIn, styleOf, tagsIn, type Element, type Node } from "./html-nodes.js";
import { partLetter } from "./imported.js";

const TYPES = new Map(
  Object.entries({
    ...{ 1: "decimal", a: "lower-alpha", A: "upper-alpha", i: "lower-roman", I: "upper-roman" },
    ...{ disc: "disc", circle: "disc", square: "disc" },
  }),
);
const ROMAN = Object.entries({
  ...{ m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40 },
  ...{ x: 10, ix: 9, v: 5, iv: 4, i: 1 },
});
const MOST_LETTERED = 3999;
const GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
const BULLET = "•";

/** Markdown can only count upwards in digits. Any other list has its labels written out. */
export function listMarkdown(
  list: Element,
  convert: (node: Node) => string,
  notify: Notify,
): string {
  const labels = labelsOf(list, notify);
  const items = list.children
    .map((node) => ({ label: labels.get(node) ?? "", text: convert(node).trim() }))
    .filter(({ label, text }) => label || text);
  const isNested = isIn(list, /^[ou]l$/);
  if (isNested) notify("a list within a list keeps its labels, but is no longer indented");

  const start = parseInt(items[0]?.label ?? "");
  const isPlain =
    !isNested &&
    !DomUtils.existsOne(({ name }) => /^([ou]l|table|pre)$/.test(name), list.children) &&
    (items.every(({ label }) => label === BULLET) ||
      (start >= 0 && items.every(({ label }, index) => label === `${start + index}.`)));
  const lines = items.map(({ label, text }) =>
    isPlain
      ? `${label.replace(BULLET, "-")} ${text.replace(/[ \r\n]+/g, " ")}`
      : label.replace(/(?<=\d)\./, "\\.") + (text.startsWith("|") ? "\n\n" : " ") + text,
  );
  return `\n\n${lines.join(isPlain ? "\n" : "\n\n")}\n\n`;
}

/** Markdown joins two lists that touch, unless their marks differ. */
export function keepListsApart(paragraphs: readonly string[]): string[] {
  let previous: string | undefined;
  return paragraphs.map((paragraph) => {
    const mark = /^(?:-|\d+\.)(?= |$)/.exec(paragraph)?.[0].slice(-1);
    const touches = mark !== undefined && mark === previous;
    previous = touches ? undefined : mark;
    return touches ? paragraph.replace(/^-/gm, "+").replace(/^(\d+)\./gm, "$1)") : paragraph;
  });
}

function labelsOf(list: Element, notify: Notify): Map<Node, string> {
  const items = tagsIn(list).filter(({ name }) => name === "li");
  const step = "reversed" in list.attribs ? -1 : 1;
  let next = wholeNumber(list.attribs.start) ?? (step < 0 ? items.length : 1);
  return new Map(
    items.map((item) => {
      const count = wholeNumber(item.attribs.value) ?? next;
      next = count + step;
      const type = typeOf(item) ?? typeOf(list) ?? (list.name === "ol" ? "decimal" : "disc");
      const label = labelOf(count, type);
      if (label === undefined) notify(`a list's labels of the style \`${type}\` became numbers`);
      return [item, label ?? `${count}.`];
    }),
  );
}

function wholeNumber(text = ""): number | undefined {
  return /^\s*-?\d{1,8}\s*$/.test(text) ? Number(text) : undefined;
}

function typeOf(element: Element): string | undefined {
  const style = styleOf(element);
  const short = style.get("list-style")?.replace(/\b(inside|outside)\b|url\([^()]*\)/g, "");
  const stated = (style.get("list-style-type") ?? short)?.trim().split(/\s+/)[0];
  return stated || TYPES.get(element.attribs.type ?? "");
}

function labelOf(count: number, type: string): string | undefined {
  if (type === "none") return "";
  if (/^(disc|circle|square)$/.test(type)) return BULLET;
  if (type === "decimal" || count < 1 || count > MOST_LETTERED) return `${count}.`;
  if (type === "decimal-leading-zero") return `${String(count).padStart(2, "0")}.`;
  if (type === "lower-greek" && count <= GREEK.length) return `${GREEK[count - 1]}.`;
  const [, size, kind] = /^(lower|upper)-(alpha|latin|roman)$/.exec(type) ?? [];
  if (!kind) return undefined;
  const letters = kind === "roman" ? roman(count) : partLetter(count - 1);
  return `${size === "upper" ? letters.toUpperCase() : letters}.`;
}

function roman(count: number): string {
  const largest = ROMAN.find(([, value]) => value <= count);
  return largest ? largest[0] + roman(count - largest[1]) : "";
}
