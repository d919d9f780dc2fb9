import type { Element } from "@xmldom/xmldom";
import markdownIt from "markdown-it";
import { escapeHtml } from "../../../document/html/escape.js";
import { inspectRaster } from "../../../question/figure/raster.js";
import { inspectSvg } from "../../../question/figure/safe-svg.js";
import type { Markdown } from "../../../question/template.js";
import type { Notify } from "../../lms/deal.js";
import { pictureFile } from "../../lms/picture-file.js";
import { PROMPT_CLASS } from "../cloze-syntax.js";
import { decodeEntities, escapeMarkdown, htmlMarkdown, htmlText } from "./html-markdown.js";
import { LeftOutError, type MoodlePicture } from "./imported.js";
import { childOf, childrenOf } from "./read-xml.js";

/** One of a question's texts, as Moodle holds it. */
export interface MoodleField {
  readonly source: string;
  readonly format?: string;
  readonly files?: readonly Element[];
}

export interface Prose {
  readonly text: Markdown;
  readonly pictures: readonly MoodlePicture[];
}

/** Replaces what a type of question gives a meaning to, each piece by `keep(its Markdown)`. */
export type Substitute = (source: string, keep: (markdown: string) => string) => string;

const MOST_CHARACTERS = 200_000;
const MATH = /\\\(([^]{1,5000}?)\\\)|\\\[([^]{1,5000}?)\\\]|\$\$([^]{1,5000}?)\$\$/g;
const DATA_URL = /data:image\/[\w+.-]+;base64,[\w+/=\s]+/g;
const KEPT = /\uE020(\d+)\uE021/g;
const PICTURE = /\uE022(\d+)\uE023/g;

const markdown = markdownIt({ html: true });

export function fieldOf(element: Element | undefined): MoodleField {
  return {
    source: childOf(element, "text")?.textContent ?? "",
    format: element?.getAttribute("format") ?? undefined,
    files: childrenOf(element, "file"),
  };
}

/** Turns the texts of one question into Markdown. */
export class FieldReader {
  /** Pieces that are lifted out of the HTML, so that it is not read into them nor they escaped. */
  private readonly kept: string[] = [];
  private readonly pictures: MoodlePicture[] = [];

  constructor(
    readonly notify: Notify,
    private readonly substitute: Substitute = (source) => source,
  ) {}

  prose(field: MoodleField): Prose {
    return this.takePictures(this.marked(field));
  }

  /** For feedback, which has no place for a picture. */
  words(field: MoodleField): Markdown {
    const { text, pictures } = this.prose(field);
    if (pictures.length > 0) this.notify("a picture in an answer's feedback is left out");
    return text;
  }

  /** Markdown that still shows where its pictures stand, for `takePictures`. */
  marked({ source, format, files = [] }: MoodleField, substitute = this.substitute): string {
    const clean = source.replace(/[\uE000-\uE02F]/g, "").replace(DATA_URL, this.keep);
    if (clean.length > MOST_CHARACTERS) throw new LeftOutError("its text is too long");
    const lifted = substitute(clean, this.keep).replace(
      MATH,
      (_, inline?: string, bracketed?: string, dollars?: string) => {
        const tex = inline ?? bracketed ?? dollars ?? "";
        const isPlain = format === "plain_text" || format === "markdown";
        return this.math(isPlain ? tex : htmlText(tex), inline === undefined);
      },
    );
    const converted = htmlMarkdown(asHtml(lifted, format), {
      math: (tex) => this.math(tex, false),
      image: (address, alt) => this.image(this.restore(address), alt, files),
      skips: ({ attribs }) => attribs.class === PROMPT_CLASS,
    });
    // A closing dollar that touched a digit or another dollar would not end the math.
    const spaced = converted.replace(KEPT, (mark, index: string, at: number) => {
      const next = this.restore(converted.slice(at + mark.length, at + mark.length + 12));
      return this.kept[Number(index)]?.endsWith("$") && /^[\d$]/.test(next) ? `${mark} ` : mark;
    });
    return this.restore(spaced);
  }

  takePictures(marked: string): Prose {
    const found = [...marked.matchAll(PICTURE)].flatMap(
      ([, at]) => this.pictures[Number(at)] ?? [],
    );
    const text = marked
      .replace(PICTURE, "")
      .replace(/^\\\n|\\\n(?=\n|$(?![^]))/gm, "\n")
      .replace(/\n{3,}/g, "\n\n");
    return { text: text.trim(), pictures: [...new Map(found.map((p) => [p.name, p])).values()] };
  }

  private readonly keep = (piece: string): string => `\uE020${this.kept.push(piece) - 1}\uE021`;

  private restore(text: string): string {
    return text.replace(KEPT, (_, index: string) => this.kept[Number(index)] ?? "");
  }

  private math(source: string, display: boolean): string {
    // TeX ignores the space that keeps its own doubled braces from being read as a tag.
    const tex = source
      .replace(/\s+/g, " ")
      .trim()
      .replace(/\{(?=\{)/g, "{ ")
      .replace(/\\$/, "\\ {}");
    const dollars = display ? "$$" : "$";
    return tex && this.keep(dollars + this.restore(tex) + dollars);
  }

  private image(address: string, alt: string, files: readonly Element[]): string {
    const description = this.restore(escapeMarkdown(alt.replace(/\s+/g, " ").trim()));
    if (/^https?:\/\/[^\s<>{}$()]+$/.test(address)) {
      this.notify(`the picture at ${address} is not in the file, and became a link`);
      return `[${description || "Figure"}](${address})`;
    }
    const bytes = Buffer.from(base64At(address, files), "base64");
    const refuse = (problem: string): never => {
      throw new LeftOutError(problem);
    };
    const { format } = inspectRaster(bytes, refuse) ?? inspectSvg(bytes, refuse);
    if (!description) this.notify("a picture has no description: write its `alt`");
    const picture = { ...pictureFile(format, bytes), alt: description || "Figure" };
    return `\uE022${this.pictures.push(picture) - 1}\uE023`;
  }
}

function asHtml(source: string, format = "moodle_auto_format"): string {
  if (format === "markdown") return markdown.render(source);
  if (format === "html" || (format !== "plain_text" && /<(p|div|br|table)\b/i.test(source))) {
    return source;
  }
  return (format === "plain_text" ? escapeHtml(source) : source).replaceAll("\n", "<br>");
}

function base64At(address: string, files: readonly Element[]): string {
  if (address.startsWith("data:")) return address.slice(address.indexOf(",") + 1);
  const path = unescapeAddress(address.replace(/^@@PLUGINFILE@@|\?.*/g, ""));
  const pathOf = (file: Element): string =>
    (file.getAttribute("path") || "/") + decodeEntities(file.getAttribute("name") ?? "");
  const file = files.find((one) => pathOf(one) === path);
  if (!file) throw new LeftOutError(`its picture ${path.slice(0, 100)} is not in the file`);
  return file.textContent ?? "";
}

function unescapeAddress(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
