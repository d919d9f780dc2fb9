import { DomUtils, parseDocument } from "htmlparser2";
import { superscript } from "../../../quantity/powers.js";
import { LeftOutError } from "./imported.js";

type Node = ReturnType<typeof parseDocument>["children"][number];
type Element = Extract<Node, { attribs: unknown }>;

/** What the conversion cannot write itself. Each gives the text that stands in its place. */
export interface Lifting {
  math(tex: string): string;
  image(attributes: Element["attribs"]): string;
  /** Whether to leave an element out. */
  skips(element: Element): boolean;
  notify(notice: string): void;
}

const MOST_DEPTH = 100;
const MOST_SPAN = 20;
const BLOCK = /^(p|div|h[1-6]|blockquote|pre|figure|figcaption|section|center|hr|d[ltd]|li)$/;
const EMPHASIS = new Map(Object.entries({ b: "**", strong: "**", i: "*", em: "*" }));
/** Stands for a line break until it is known whether a paragraph ends there. */
const BREAK = "\r";

export function htmlMarkdown(html: string, lifting: Lifting): string {
  return tidy(new Converter(lifting).all(parseDocument(html).children, 0));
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

  all(nodes: readonly Node[], depth: number): string {
    if (depth > MOST_DEPTH) throw new LeftOutError("its HTML is nested too deeply");
    return nodes.map((node) => this.one(node, depth + 1)).join("");
  }

  private one(node: Node, depth: number): string {
    if (DomUtils.isText(node)) {
      const lines = isIn(node, "pre") ? node.data.split("\n") : [node.data];
      const text = lines
        .map((line) => escapeMarkdown(line.replace(/[ \t\r\n]+/g, " ")))
        .join(BREAK);
      // At the start of a line, these would open a heading, a quotation or a list.
      return text
        .replace(/(^|\r)( ?)([#>]|[-+](?= |$)|[-=~](?=[-=~]))/g, "$1$2\\$3")
        .replace(/(^|\r)( ?\d+)([.)] )/g, "$1$2\\$3");
    }
    if (!DomUtils.isTag(node) || /^(script|style)$/.test(node.name)) return "";
    return this.lifting.skips(node) ? "" : this.element(node, depth);
  }

  private element(element: Element, depth: number): string {
    const { name, attribs, children } = element;
    if (name === "br") return BREAK;
    if (name === "img") return this.lifting.image(attribs);
    if (name === "ul" || name === "ol") return this.list(element, depth);
    if (name === "table") return this.table(element, depth);
    if (/^(math|svg|video|audio|iframe|object|embed)$/.test(name)) {
      throw new LeftOutError(`its text has a <${name}> element`);
    }

    if (name === "a" && attribs.href?.startsWith("@@PLUGINFILE@@")) {
      this.lifting.notify(`the attached file ${attribs.href.split("/").at(-1)} is left out`);
    }

    const inner = asCode(element) ?? this.all(children, depth);
    if (BLOCK.test(name)) return `\n\n${inner}\n\n`;
    if (name === "sup" || name === "sub") return this.script(name, DomUtils.textContent(element));
    if (name === "a" && /^https?:\/\/[^\s<>{}$()]+$/.test(attribs.href ?? "")) {
      return around(inner, "[", `](${attribs.href})`);
    }
    const mark = EMPHASIS.get(name) ?? "";
    return around(inner, mark, mark);
  }

  private script(name: "sup" | "sub", text: string): string {
    const plain = text.trim().replace("−", "-");
    if (name === "sup" && /^-?\d+$/.test(plain)) return superscript(plain);
    // A gap or a wildcard that was lifted out is math already.
    const pieces = plain
      .replace(/[\\{}$%#&_^]/g, "")
      .split(/(\uE020\d+\uE021)/)
      .map((piece, index) => (index % 2 || !piece ? piece : `\\text{${piece}}`));
    const tex = `{}${name === "sup" ? "^" : "_"}{${pieces.join("")}}`;
    return plain && this.lifting.math(tex);
  }

  private list({ name, children }: Element, depth: number): string {
    const items = children.filter(DomUtils.isTag).map((item, index) => {
      const bullet = name === "ol" ? `${index + 1}. ` : "- ";
      return bullet + oneLine(this.all(item.children, depth));
    });
    return `\n\n${items.join("\n")}\n\n`;
  }

  private table(table: Element, depth: number): string {
    const tags = (parent: Element): Element[] => parent.children.filter(DomUtils.isTag);
    const cell = ({ children }: Element): string =>
      oneLine(this.all(children, depth)).replaceAll("|", "\\|");
    const rows = tags(table)
      .flatMap((child) => (/^t(head|body|foot)$/.test(child.name) ? tags(child) : [child]))
      .filter(({ name }) => name === "tr")
      .map((row) =>
        tags(row).flatMap((one) => [cell(one), ...Array<string>(spanOf(one) - 1).fill("")]),
      );
    const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
    const line = (cells: string[], fill: string): string =>
      `| ${Array.from({ length: width }, (_, column) => cells[column] ?? fill).join(" | ")} |`;
    const [head = [], ...body] = rows;
    const caption = tags(table).filter(({ name }) => name === "caption");
    const lines = [line(head, ""), line([], "---"), ...body.map((cells) => line(cells, ""))];
    return `\n\n${caption.map(cell).join("")}\n\n${width > 0 ? lines.join("\n") : ""}\n\n`;
  }
}

/** A program keeps its indents and its straight quotes. Undefined for all else, and round a gap. */
function asCode({ name, children }: Element): string | undefined {
  if (!/^(pre|code|tt)$/.test(name)) return undefined;
  const html = DomUtils.getOuterHTML(children, { encodeEntities: "utf8" });
  const source = name === "pre" ? html : html.replace(/[ \t\r\n]+/g, " ");
  const text = htmlText(source.replace(/<br\b[^<>]*>\n?/gi, "\n"));
  if (/<(?:img|su[bp]|p|div|table)\b/.test(html) || /[`\uE020]|\{\{/.test(text)) return undefined;
  const keepSpaces = (line: string): string =>
    line.trimEnd().replace(/^ +| {2,}/g, (spaces) => "\u00a0".repeat(spaces.length));
  const inTicks = (line: string): string =>
    name === "pre" && line.trim() ? `\`${keepSpaces(line)}\`` : around(line, "`", "`");
  return text.replaceAll("\t", "    ").split(/\r?\n/).map(inTicks).join(BREAK);
}

function spanOf({ attribs }: Element): number {
  return Math.min(Math.max(Math.trunc(Number(attribs.colspan)) || 1, 1), MOST_SPAN);
}

function isIn({ parent }: Node, name: string): boolean {
  return parent !== null && DomUtils.isTag(parent) && (parent.name === name || isIn(parent, name));
}

/** Markdown's marks must touch the words, and cannot reach across lines. */
function around(inner: string, open: string, close: string): string {
  const words = inner.trim();
  if (!words || /[\r\n]/.test(words)) return inner;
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
  return paragraphs.filter(Boolean).join("\n\n");
}
