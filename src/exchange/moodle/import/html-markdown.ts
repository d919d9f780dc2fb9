import { DomUtils, parseDocument } from "htmlparser2";
import { superscript } from "../../../quantity/powers.js";
import { emphasised, withStars } from "./emphasis.js";
import { keepListsApart, listMarkdown } from "./html-list.js";
import { isBlock, linesOf, scriptOf, type Line } from "./html-looks.js";
import { isIn, type Element, type Node } from "./html-nodes.js";
import { readAsSeen } from "./html-seen.js";
import { tableMarkdown } from "./html-table.js";
import { elementTex, fitsInTex } from "./html-tex.js";

/** What the conversion cannot write itself. Each gives the text that stands in its place. */
export interface Lifting {
  math(tex: string): string;
  image(attributes: Element["attribs"]): string;
  /** Puts back the pieces that were lifted out of the HTML. */
  readonly restore: (text: string) => string;
  readonly notify: (notice: string) => void;
}

const LINE_NAMES: Record<Line, string> = {
  overline: "overlined",
  underline: "underlined",
  "line-through": "struck out",
};
const LONGEST_REPEATED_CELL = 200;
const GAP = "\uE02F";
/** Stands for a line break until it is known whether a paragraph ends there. */
const BREAK = "\r";

export function htmlMarkdown(html: string, lifting: Lifting): string {
  return tidy(
    withStars(new Converter(lifting).all(readAsSeen(html, lifting.notify, lifting.restore))),
  );
}

/** The words of some HTML, without its tags. */
export function htmlText(html: string): string {
  return decodeEntities(
    html.replace(/<(?:br|\/p)\b[^<>]*>/gi, " ").replace(/<\/?[a-z][^<>]*>/gi, ""),
  );
}

export function decodeEntities(html: string): string {
  return html.replace(/&#?\w{1,32};/g, (entity) => DomUtils.textContent(parseDocument(entity)));
}

/** Text that neither Markdown, TeX nor a tag will take for its own. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(
      /[\\*$`]|(?<![\p{L}\d])_|_(?![\p{L}\d])|(?<=\{)\{|\](?=[(:])|<(?=\w)|&(?=#?\w+;)/gu,
      "\\$&",
    )
    .replace(/\\\\(?=[a-z]{2})/gi, "&#92;");
}

class Converter {
  constructor(private readonly lifting: Lifting) {}

  all(nodes: readonly Node[]): string {
    return nodes.map(this.one).join("");
  }

  private readonly one = (node: Node): string => {
    if (DomUtils.isTag(node)) return this.element(node);
    if (!DomUtils.isText(node)) return "";
    const lines = isIn(node, /^pre$/) ? node.data.split("\n") : [node.data];
    const line = (words: string): string =>
      escapeMarkdown(words.replace(/[ \t\r\n]+/g, " "))
        // At the start of a line, these would open a heading, a quotation or a list.
        .replace(/^(\s*)([#>]|[-+](?=\s|$)|[-=~](?=[-=~]))/, "$1\\$2")
        .replace(/^(\s*\d+)([.)](?: |$))/, "$1\\$2");
    return lines.map((words) => emphasised(line(words), node)).join(BREAK);
  };

  private element(element: Element): string {
    const { name, attribs } = element;
    if (name === "br") return BREAK;
    if (name === "img") return this.lifting.image(attribs);
    if (/^([ou]l|table)$/.test(name) && linesOf(element).length > 0) {
      this.lifting.notify("a line over, under or through a whole list or table is left out");
    }
    if (name === "ul" || name === "ol") return listMarkdown(element, this.one, this.lifting.notify);
    if (name === "table") return this.table(element);

    const inner = this.contents(element);
    if (isBlock(element)) return `\n\n${inner}\n\n`;
    if (name === "q") return `“${inner}”`;
    return name === "a" && attribs.href ? this.link(inner, attribs.href) : inner;
  }

  private contents(element: Element): string {
    if (scriptOf(element)) return this.script(element);
    if (linesOf(element).length > 0) return this.lined(element);
    return asCode(element) ?? this.all(element.children);
  }

  private link(inner: string, address: string): string {
    const words = withStars(inner);
    if (/^https?:\/\/[^\s<>{}$()]+$/.test(address) && !/[\r\n]/.test(words.trim())) {
      return around(words, "[", `](${address})`);
    }
    if (address.startsWith("@@PLUGINFILE@@")) {
      this.lifting.notify(`the attached file ${address.split("/").at(-1)} is left out`);
    } else if (!address.startsWith("#")) {
      this.lifting.notify(`the link to ${address} is left out`);
    }
    return inner;
  }

  private script(element: Element): string {
    const text = DomUtils.textContent(element);
    const plain = text.trim().replace(/[−–]/, "-");
    if (DomUtils.existsOne(({ name }) => name === "img", element.children) || !plain) {
      return this.all(element.children);
    }
    const isRaised =
      scriptOf(element) === "^" && linesOf(element).length === 0 && !hasMarks(element.children);
    const isDegree = plain === "o" && /^[CF]\b/.test(DomUtils.textContent(element.next ?? []));
    const sign = isDegree ? "°" : /^-?\d+$/.test(plain) && superscript(plain);
    return this.inPlace(element, (isRaised && sign) || this.lifting.math(elementTex(element)));
  }

  private lined(element: Element): string {
    const lines = linesOf(element);
    const text = this.lifting.restore(DomUtils.textContent(element));
    const isUnderlined = lines.join() === "underline";
    // An underlined space is a blank to fill in, and so is a gap.
    if (isUnderlined && /^\s*\u00a0\s+$/.test(text)) return "\\_".repeat(6);
    if (!text.trim() || (isUnderlined && text.trim() === GAP)) return this.all(element.children);
    if (fitsInTex(element) && !text.includes(GAP)) {
      return this.inPlace(element, this.lifting.math(elementTex(element)));
    }
    const name = lines.map((line) => LINE_NAMES[line]).join(" and ");
    this.lifting.notify(`a passage that was ${name} now says so in brackets`);
    const inner = this.all(element.children);
    return /\n/.test(inner) ? `[${name}:]${inner}[end]` : around(inner, `[${name}: `, "\\]");
  }

  /** What stands for an element's words, with the spaces that were round them. */
  private inPlace(element: Element, markdown: string): string {
    const text = DomUtils.textContent(element);
    const space = (edge: string): string => (edge.trim() ? "" : " ");
    return emphasised(space(text.slice(0, 1)) + markdown + space(text.slice(-1)), element);
  }

  private table(table: Element): string {
    if (isIn(table, /^table$/)) this.lifting.notify("a table within a table is now on one line");
    const lined = DomUtils.findAll(
      ({ name }) => /^t(r|head|body|foot)$/.test(name),
      table.children,
    );
    if (lined.some((row) => linesOf(row).length > 0)) {
      this.lifting.notify("a line over, under or through a table's row is left out");
    }
    return tableMarkdown(
      table,
      (cell) => oneLine(this.contents(cell)),
      (text) => text.length <= LONGEST_REPEATED_CELL && !this.lifting.restore(text).includes(GAP),
    );
  }
}

function hasMarks(nodes: Node[]): boolean {
  return DomUtils.existsOne((one) => Boolean(scriptOf(one)) || linesOf(one).length > 0, nodes);
}

/** A program keeps its indents and its straight quotes. Undefined for all else, and round a gap. */
function asCode({ name, children }: Element): string | undefined {
  if (!/^(pre|code|tt)$/.test(name)) return undefined;
  const html = DomUtils.getOuterHTML(children, { encodeEntities: "utf8" });
  const source = name === "pre" ? html : html.replace(/[ \t\r\n]+/g, " ");
  const text = htmlText(source.replace(/<br\b[^<>]*>\n?/gi, "\n"));
  if (/<(?:img|p|div|table)\b/.test(html) || hasMarks(children)) return undefined;
  if (/[`\uE020]|\{\{/.test(text)) return undefined;
  const keepSpaces = (line: string): string =>
    line.trimEnd().replace(/^ +| {2,}/g, (spaces) => "\u00a0".repeat(spaces.length));
  const inTicks = (line: string): string =>
    name === "pre" && line.trim() ? `\`${keepSpaces(line)}\`` : around(line, "`", "`");
  return text.replaceAll("\t", "    ").split(/\r?\n/).map(inTicks).join(BREAK);
}

/** Markdown's marks must touch the words. */
function around(inner: string, open: string, close: string): string {
  const words = inner.trim();
  if (!words) return inner;
  return inner.replace(words, () => open + words + close);
}

function oneLine(markdown: string): string {
  return markdown.replace(/[ \r\n]+/g, " ").trim();
}

function tidy(markdown: string): string {
  const paragraphs = markdown.split(/\n\n|\r *\r/).map((paragraph) =>
    paragraph
      .split(BREAK)
      .map((line) => line.replace(/ {2,}/g, " ").trim())
      .filter(Boolean)
      .join("\\\n"),
  );
  return keepListsApart(paragraphs.filter(Boolean)).join("\n\n");
}
