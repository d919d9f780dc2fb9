import type { Element } from "@xmldom/xmldom";
import markdownIt from "markdown-it";
import { escapeHtml } from "../../../document/html/escape.js";
import type { Markdown } from "../../../question/template.js";
import type { Notify } from "../../lms/deal.js";
import { escapeMarkdown, htmlMarkdown, htmlText } from "./html-markdown.js";
import { LeftOutError, type MoodlePicture } from "./imported.js";
import { readPicture, type ImageTag } from "./pictures.js";
import { childOf, childrenOf } from "./read-xml.js";

/** One of a question's texts, as Moodle holds it. */
export interface MoodleField {
  readonly source: string;
  readonly format?: string;
  readonly files?: readonly Element[];
  /** It stands beside a letter, so its formulas are not centred and its pictures are small. */
  readonly isOption?: boolean;
  /** The question can be asked without its pictures. */
  readonly isFeedback?: boolean;
}

export interface Prose {
  readonly text: Markdown;
  readonly pictures: readonly MoodlePicture[];
}

/** Replaces what a type of question gives a meaning to, each piece by `keep(its Markdown)`. */
export type Substitute = (source: string, keep: (markdown: string) => string) => string;

const MOST_CHARACTERS = 200_000;
const MATH = /\\\(([^]{1,5000}?)\\\)|\\\[([^]{1,5000}?)\\\]|\$\$([^]{1,5000}?)\$\$/g;
const MARKUP_IN_MATH =
  /<(su[bp]|[su]|del|strike)\b|<[^<>]*(hidden|none|line\b|symbol|super|sub\b)/i;
const DATA_URL = /data:image\/[\w+.-]+;base64,[\w+/=\s]+/g;
const KEPT = /\uE020(\d+)\uE021/g;
const PICTURE = /\uE022(\d+)\uE023/g;
const LINES_OF_MATH =
  /\\begin\{(equation|align|gather|multline|eqnarray)|^(?!.*\\begin).*\\\\|\\tag\b/;

const markdown = markdownIt({ html: true });

export function fieldOf(element: Element | undefined): MoodleField {
  return {
    source: childOf(element, "text")?.textContent ?? "",
    format: formatOf(element),
    files: childrenOf(element, "file"),
  };
}

/** A text that names no format has that of its question's text. */
function formatOf(element: Element | undefined): string | undefined {
  if (!element || element.nodeType !== element.ELEMENT_NODE) return undefined;
  const source = element.tagName === "question" ? childOf(element, "questiontext") : element;
  const parent = element.tagName === "question" ? undefined : (element.parentNode as Element);
  return source?.getAttribute("format") ?? formatOf(parent);
}

/** Turns the texts of one question into Markdown. */
export class FieldReader {
  /** Pieces that are lifted out of the HTML, so that it is not read into them nor they escaped. */
  private readonly kept: string[] = [];
  /** Those of the pieces that stood between `$$`. */
  private readonly doubled = new Set<string>();
  private readonly pictures: MoodlePicture[] = [];

  constructor(
    readonly notify: Notify,
    private readonly substitute: Substitute = (source) => source,
  ) {}

  prose(field: MoodleField): Prose {
    return this.takePictures(this.marked(field));
  }

  /** For feedback, which has no place for a picture. */
  words(field: MoodleField, substitute = this.substitute): Markdown {
    const marked = this.marked({ ...field, isFeedback: true }, substitute);
    const words = marked.replace(PICTURE, "");
    if (words !== marked) this.notify("a picture in an answer's feedback is left out");
    return withoutEmptyLines(words);
  }

  /** Markdown that still shows where its pictures stand, for `takePictures`. */
  marked(field: MoodleField, substitute = this.substitute): string {
    const { source, format, isOption } = field;
    const clean = source.replace(/[\uE000-\uE02F]/g, "").replace(DATA_URL, this.keep);
    if (clean.length > MOST_CHARACTERS) throw new LeftOutError("its text is too long");
    const lifted = substitute(clean, this.keep).replace(
      MATH,
      (_, inline?: string, bracketed?: string, dollars?: string) => {
        const written = inline ?? bracketed ?? dollars ?? "";
        const tex = format === "plain_text" || format === "markdown" ? written : htmlText(written);
        if (tex !== written && MARKUP_IN_MATH.test(written)) {
          this.notify(`the formatting within the formula "${this.restore(tex)}" is left out`);
        }
        const mark = this.math(tex, inline === undefined);
        const mayBeInline = dollars !== undefined || (isOption && bracketed !== undefined);
        if (mayBeInline && !LINES_OF_MATH.test(this.restore(mark))) this.doubled.add(mark);
        return mark;
      },
    );
    const converted = htmlMarkdown(asHtml(lifted, format), {
      math: (tex) => this.math(tex, false),
      image: (tag) => this.image(tag, field),
      restore: (text) => this.restore(text),
      notify: this.notify,
    }).replace(/.+/g, (line) => (standsAlone(line) && !isOption ? line : this.withinLine(line)));
    // A closing dollar that touched a digit or another dollar would not end the math.
    const spaced = converted.replace(KEPT, (mark, index: string, at: number) => {
      const next = this.restore(converted.slice(at + mark.length, at + mark.length + 12));
      return this.kept[Number(index)]?.endsWith("$") && /^[\d$]/.test(next) ? `${mark} ` : mark;
    });
    return this.restore(spaced);
  }

  /** Pictures are shown below the words. Where that leaves a doubt, the words name each in its place. */
  takePictures(marked: string, prefix = ""): Prose {
    const found = [...marked.matchAll(PICTURE)].flatMap(
      ([, at]) => this.pictures[Number(at)] ?? [],
    );
    const distinct = [...new Map(found.map((picture) => [picture.name, picture])).values()];
    if (distinct.length < 2 && !/^\|.*\uE022/m.test(marked)) {
      const pictures = distinct.map((picture) => ({ ...picture, label: prefix || undefined }));
      return { text: withoutEmptyLines(marked.replace(PICTURE, "")), pictures };
    }
    const labels = new Map(distinct.map(({ name }, index) => [name, `${prefix}${index + 1}`]));
    const text = marked.replace(
      PICTURE,
      (_, at: string) => `(picture ${labels.get(this.pictures[Number(at)]?.name ?? "")})`,
    );
    const pictures = distinct.map((picture) => ({ ...picture, label: labels.get(picture.name) }));
    return { text: withoutEmptyLines(text), pictures };
  }

  /** Puts back what was lifted out of a piece that a `Substitute` was given. */
  restore(text: string): string {
    return text.replace(KEPT, (_, index: string) => this.kept[Number(index)] ?? "");
  }

  private readonly keep = (piece: string): string => `\uE020${this.kept.push(piece) - 1}\uE021`;

  /** Moodle's TeX filter sets `$$…$$` in the line, and teachers write single symbols so. */
  private withinLine(line: string): string {
    return line.replace(KEPT, (mark) =>
      this.doubled.has(mark) ? this.keep(this.restore(mark).slice(1, -1)) : mark,
    );
  }

  private math(source: string, display: boolean): string {
    // TeX ignores the space that keeps its own doubled braces from being read as a tag.
    const tex = source
      .replace(/\s+/g, " ")
      .trim()
      .replace(/\{(?=\{)/g, "{ ")
      .replace(/\\$/, "\\ {}");
    const dollars = display ? "$$" : "$";
    // A formula within an exponent or under a line needs no dollars of its own.
    const whole = tex.replace(KEPT, (mark) =>
      this.restore(mark).replace(/^(\$\$?)([^]*)\1$/, " $2 "),
    );
    return tex && this.keep(dollars + whole + dollars);
  }

  private image(tag: ImageTag, { files = [], isFeedback, isOption }: MoodleField): string {
    const address = this.restore(tag.src ?? "");
    const description = this.restore(escapeMarkdown((tag.alt ?? "").replace(/\s+/g, " ").trim()));
    if (/^https?:\/\/[^\s<>{}$()]+$/.test(address)) {
      this.notify(`the picture at ${address} is not in the file, and became a link`);
      return `[${description || "Figure"}](${address})`;
    }
    try {
      const picture = readPicture({ ...tag, src: address }, files, isOption);
      if (!description) this.notify("a picture has no description: write its `alt`");
      return `\uE022${this.pictures.push({ ...picture, alt: description || "Figure" }) - 1}\uE023`;
    } catch (error) {
      if (!(error instanceof LeftOutError && isFeedback)) throw error;
      this.notify(`a picture in its feedback is left out: ${error.message}`);
      return "";
    }
  }
}

/** Whether a line holds one lifted piece, and at most a sign that closes a sentence. */
function standsAlone(line: string): boolean {
  return /^\uE020\d+\uE021\s*[.,;]?\\?$/.test(line);
}

/** A break at either end, or before an empty line, would print as a backslash. */
function withoutEmptyLines(text: Markdown): Markdown {
  return text
    .replace(/\\[^]/g, (escape) => (escape === "\\\n" ? "\r" : escape))
    .trim()
    .replace(/ *[\r\n]\s*/g, (gap) =>
      /[\r\n]\s*[\r\n]/.test(gap) ? "\n\n" : gap.includes("\r") ? "\\\n" : "\n",
    );
}

function asHtml(source: string, format = "moodle_auto_format"): string {
  if (format === "markdown") return markdown.render(source);
  if (format === "html" || (format !== "plain_text" && /<(p|div|br|table)\b/i.test(source))) {
    return source;
  }
  return (format === "plain_text" ? escapeHtml(source) : source).replaceAll("\n", "<br>");
}
