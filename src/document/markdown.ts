import markdownIt, { type Token } from "markdown-it";
import { replaceMath, type MathSource } from "../question/present/find-math.js";
import { plain, type Block, type Inline, type Style, type ProseTable } from "./prose.js";
import { remember } from "./remember.js";

// "replacements" would turn the (c) of a part into ©.
const parser = markdownIt({ html: false, typographer: true }).disable([
  "code",
  "hr",
  "replacements",
  "strikethrough",
]);

// Formulas are lifted out first, so that Markdown cannot take their * _ | and \ for its own.
const PLACEHOLDER = /\uE000(\d+)\uE001/g;

/**
 * A line that is no item of a list and has none of Markdown's signs. Most of those that differ from
 * paper to paper are such, and need no parser.
 */
const PLAIN_LINE =
  /^(?!\d+[.)](?: |$))[\p{L}\d\uE000][\p{L}\p{N} \u00a0\uE000\uE001.,;:?%°·−–×=+/()-]*(?<!\s)$/u;

export const readMarkdown = remember((markdown): readonly Block[] => {
  const { text, formulas } = liftMath(markdown);
  const paragraphs = text.replace(/\n$/, "").split("\n\n");
  if (paragraphs.every((lines) => lines.split("\n").every((line) => PLAIN_LINE.test(line)))) {
    return paragraphs.flatMap((lines) =>
      splitAtDisplays(
        lines.split(/(\n)/).flatMap((line) => withMath(line.replace("\n", " "), {}, formulas)),
      ),
    );
  }
  return readBlocks(parser.parse(text, {}).values(), formulas);
});

/** One line: no paragraphs, lists or tables. */
export const readInline = remember((markdown): readonly Inline[] => {
  const { text, formulas } = liftMath(markdown.trim());
  if (PLAIN_LINE.test(text)) return withMath(text, {}, formulas);
  return readSpans(parser.parseInline(text, {})[0]?.children ?? [], formulas);
});

function liftMath(markdown: string): { text: string; formulas: MathSource[] } {
  const formulas: MathSource[] = [];
  const clean = markdown.replace(/[\uE000\uE001]/g, "");
  return { text: replaceMath(clean, (math) => `\uE000${formulas.push(math) - 1}\uE001`), formulas };
}

/** Reads up to and including the token that closes the enclosing block. */
function readBlocks(tokens: Iterator<Token>, formulas: MathSource[]): Block[] {
  const blocks: Block[] = [];
  for (const token of untilClose(tokens)) {
    if (token.type === "paragraph_open") {
      blocks.push(...splitAtDisplays(readContent(tokens, formulas)));
    } else if (token.type === "heading_open") {
      blocks.push({ kind: "heading", content: readContent(tokens, formulas) });
    } else if (token.type === "blockquote_open") {
      blocks.push({ kind: "quote", blocks: readBlocks(tokens, formulas) });
    } else if (token.type === "table_open") {
      blocks.push(readTable(tokens, formulas));
    } else if (token.type === "fence") {
      blocks.push({ kind: "code", text: restore(token.content, formulas).trimEnd() });
    } else if (token.type.endsWith("list_open")) {
      const start = token.tag === "ol" ? Number(token.attrGet("start") ?? 1) : undefined;
      const items = Array.from(untilClose(tokens), () => readBlocks(tokens, formulas));
      blocks.push({ kind: "list", start, items });
    }
  }
  return blocks;
}

function* untilClose(tokens: Iterator<Token>): Generator<Token> {
  for (let next = tokens.next(); !next.done && next.value.nesting >= 0; next = tokens.next()) {
    yield next.value;
  }
}

function readContent(tokens: Iterator<Token>, formulas: MathSource[]): Inline[] {
  return [...untilClose(tokens)].flatMap((token) => readSpans(token.children ?? [], formulas));
}

function readTable(tokens: Iterator<Token>, formulas: MathSource[]): ProseTable {
  const align: ProseTable["align"][number][] = [];
  const readCell = (cell: Token, column: number): Inline[] => {
    const style = String(cell.attrGet("style"));
    align[column] = style.endsWith("right")
      ? "right"
      : style.endsWith("center")
        ? "center"
        : "left";
    return readContent(tokens, formulas);
  };
  const readRow = (): Inline[][] => Array.from(untilClose(tokens), readCell);
  const sections = Array.from(untilClose(tokens), () => Array.from(untilClose(tokens), readRow));
  return { kind: "table", align, rows: sections.flat() };
}

function readSpans(tokens: readonly Token[], formulas: MathSource[]): Inline[] {
  const styles: Style[] = [];
  return tokens.flatMap((token): Inline[] => {
    const style = styles.at(-1) ?? {};
    if (token.nesting > 0) styles.push({ ...style, ...styleOf(token) });
    if (token.nesting < 0) styles.pop();
    if (token.type === "hardbreak") return [{ kind: "break" }];
    if (token.type === "softbreak") return [plain(" ", style)];
    if (token.type === "code_inline") {
      return [plain(restore(token.content, formulas), { ...style, code: true })];
    }
    // An image leaves only its description: nothing is fetched from elsewhere.
    return withMath(token.content, style, formulas);
  });
}

function withMath(text: string, style: Style, formulas: MathSource[]): Inline[] {
  const content: Inline[] = [];
  text.split(PLACEHOLDER).forEach((piece, i) => {
    const math = i % 2 ? formulas[Number(piece)] : undefined;
    if (math) content.push({ kind: "math", tex: math.tex, display: math.display });
    else if (piece) content.push(plain(piece, style));
  });
  return content;
}

function styleOf(token: Token): Style {
  if (token.tag === "strong") return { bold: true };
  if (token.tag === "em") return { italic: true };
  const href = String(token.attrGet("href"));
  return /^(https?|mailto):/i.test(href) ? { href } : {};
}

function restore(code: string, formulas: MathSource[]): string {
  return code.replace(PLACEHOLDER, (_, index: string) => formulas[Number(index)]?.source ?? "");
}

function splitAtDisplays(content: readonly Inline[]): Block[] {
  const blocks: Block[] = [];
  let open: Inline[] | undefined;
  for (const inline of content) {
    if (inline.kind === "math" && inline.display) {
      blocks.push({ kind: "display", tex: inline.tex });
      open = undefined;
    } else if (open) {
      open.push(inline);
    } else if (inline.kind !== "text" || inline.text.trim()) {
      open = [inline];
      blocks.push({ kind: "paragraph", content: open });
    }
  }
  return blocks;
}
