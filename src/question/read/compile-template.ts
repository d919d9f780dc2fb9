import Handlebars from "handlebars";
import type { Scope } from "../../formula/check.js";
import { suggest } from "../../formula/suggest.js";
import { describeType, type Type } from "../../formula/types.js";
import { leavesOf, typeAt, valueAt } from "../draw/paths.js";
import { replaceMath } from "../present/find-math.js";
import type { Template, Values } from "../template.js";
import { apartInMath, apartInProse } from "./set-apart.js";
import { YamlFile, type Within } from "./yaml-file.js";
import type { YamlPath } from "./yaml-path.js";

/** The names that a text may print, and the file that holds it. */
interface Names {
  readonly scope: Scope;
  readonly yaml: YamlFile;
}

type Piece = (values: Values) => string;
type Statement = hbs.AST.Statement;

const MAX_LENGTH = 20_000;
const MAX_DEPTH = 10;

/** The innermost `{{…}}` is the tag, so that `\frac{{{a}}}{2}` keeps TeX's own braces. */
const TAG =
  /\{\{(?:![^{}]*|\s*[#/>^&@]?\s*[\p{L}_][\p{L}\d_.]*(?:\s+[^\s{}+=*^\\-][^{}]*)?\s*)\}\}/gu;
// While Handlebars parses, these stand in for the text's own braces and backslashes.
const LITERALS = "{}\\";
const STAND_INS = "\uE010\uE011\uE012";

const MATH = "\uE013";
/** How much of the text beside a tag decides how its value is set. */
const NEIGHBOURHOOD = 80;

const SYNTAX = "Write {{name}}, {{number name}} or {{#if condition}} … {{else}} … {{/if}}.";

/** Handlebars only parses the text. Nothing is compiled to JavaScript, so nothing in it can run. */
export function compileTemplate(source: string, path: YamlPath, reader: Names): Template {
  const compiler = new TemplateCompiler(source, path, reader);
  const piece = compiler.compile();
  return Object.assign((values: Values) => piece(values).trim(), {
    source,
    path,
    prints: compiler.prints,
  });
}

class TemplateCompiler {
  readonly prints = new Set<string>();
  /** The source with every character of math replaced by `MATH`. */
  readonly #mathMask: string;

  constructor(
    private readonly source: string,
    private readonly path: YamlPath,
    private readonly reader: Names,
  ) {
    if (source.length > MAX_LENGTH)
      this.#fail("the text is too long", `The limit is ${MAX_LENGTH} characters.`);
    this.#mathMask = replaceMath(source, (math) => MATH.repeat(math.source.length));
  }

  compile(): Piece {
    if (!this.source.includes("{{")) return () => this.source;
    const tags = new RegExp(`(${TAG.source})`, "u");
    const masked = this.source
      .split(tags)
      .map((text, index) => (index % 2 ? text : swap(text, LITERALS, STAND_INS)))
      .join("");
    this.#refuseBrokenTags(masked);
    return this.#sequence(this.#parse(masked).body, 0);
  }

  /** Outside math, doubled braces can only have been meant as a tag. */
  #refuseBrokenTags(masked: string): void {
    for (const { index } of masked.matchAll(/\uE010\uE010/g)) {
      if (this.#mathMask[index] === MATH) continue;
      this.#fail("this is not a value's name", `${SYNTAX} Formulas go under \`steps\`.`, {
        start: index,
        end: index + 2,
      });
    }
  }

  #parse(masked: string): hbs.AST.Program {
    try {
      return Handlebars.parse(masked);
    } catch (error) {
      return this.#fail(
        `the text's tags do not fit: ${(error as Error).message.split("\n", 1)[0]}`,
        SYNTAX,
      );
    }
  }

  #sequence(statements: readonly Statement[], depth: number): Piece {
    if (depth > MAX_DEPTH)
      this.#fail("the text is nested too deeply", `The limit is ${MAX_DEPTH} levels.`);
    const pieces = statements.map((statement) => this.#piece(statement, depth));
    return (values) => pieces.map((piece) => piece(values)).join("");
  }

  #piece(statement: Statement, depth: number): Piece {
    switch (statement.type) {
      case "ContentStatement": {
        const written = swap((statement as hbs.AST.ContentStatement).value, STAND_INS, LITERALS);
        // The dollar sign of a price must not open math once the value is filled in.
        const isPrice =
          written.endsWith("$") && this.#mathMask[this.#spanOf(statement).end - 1] === "$";
        const text = isPrice ? written.replace(/(?<!\\)\$$/, "\\$") : written;
        return () => text;
      }
      case "CommentStatement":
        return () => "";
      case "MustacheStatement":
        return this.#value(statement as hbs.AST.MustacheStatement);
      case "BlockStatement":
        return this.#branch(statement as hbs.AST.BlockStatement, depth);
      default:
        return this.#fail("this tag is not available", SYNTAX, this.#spanOf(statement));
    }
  }

  #value(tag: hbs.AST.MustacheStatement): Piece {
    const span = this.#spanOf(tag);
    const words = wordsOf(tag);
    const bare = words.length === 2 && words[0] === "number";
    if (tag.hash || words.length > (bare ? 2 : 1))
      this.#fail("this tag is not available", SYNTAX, span);

    const name = words.at(-1) ?? "";
    // A row prints as its name.
    const path = typeAt(this.reader.scope, `${name}.name`) ? `${name}.name` : name;
    const type = this.#typeOf(path, span);
    if (type.kind !== "number" && type.kind !== "word") {
      this.#fail(`\`${name}\` is ${describeType(type)}`, "Print a single number or word.", span);
    }
    this.prints.add(path);
    const before = this.source.slice(Math.max(0, span.start - NEIGHBOURHOOD), span.start);
    if (this.#mathMask[span.start] !== MATH) {
      const set = apartInProse(before);
      return (values) => set(values.text(path, bare));
    }
    if (/\\text\{[^{}]*$/.test(this.source.slice(0, span.start).replace(TAG, ""))) {
      return (values) => `}${values.tex(path, bare)}\\text{`;
    }
    if (type.kind === "word") return (values) => `{${values.tex(path)}}`;
    const set = apartInMath(before, this.source.slice(span.end, span.end + NEIGHBOURHOOD), bare);
    return (values) => set(values.tex(path, bare));
  }

  #branch(block: hbs.AST.BlockStatement, depth: number): Piece {
    const span = this.#spanOf(block);
    const [helper, condition = "", extra] = wordsOf(block);
    if ((helper !== "if" && helper !== "unless") || extra !== undefined) {
      this.#fail(`\`#${helper}\` is not available here`, SYNTAX, span);
    }
    if (this.#typeOf(condition, span).kind !== "flag") {
      this.#fail(
        `\`${condition}\` is not a condition`,
        "Make it a step, such as `laminar: Re < 2300`.",
        span,
      );
    }
    const [yes, no] = [block.program, block.inverse].map((branch?: hbs.AST.Program) =>
      this.#sequence(branch?.body ?? [], depth + 1),
    ) as [Piece, Piece];
    return (values) => (valueAt(values.si, condition) === (helper === "if") ? yes : no)(values);
  }

  #typeOf(path: string, span: Within): Type {
    const { scope } = this.reader;
    const type = typeAt(scope, path);
    if (type) return type;
    const paths = [...scope].flatMap(([name, of]) => leavesOf(name, of).map(([leaf]) => leaf));
    return this.#fail(`unknown name \`${path}\``, suggest(path, paths), span);
  }

  #spanOf({ loc }: Statement): Within {
    const lines = this.source.split("\n");
    const offset = ({ line, column }: hbs.AST.Position): number =>
      lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, column);
    return { start: offset(loc.start), end: offset(loc.end) };
  }

  #fail(problem: string, remedy: string, span?: Within): never {
    return this.reader.yaml.fail(this.path, problem, remedy, span);
  }
}

function wordsOf(tag: hbs.AST.MustacheStatement | hbs.AST.BlockStatement): string[] {
  return [tag.path, ...tag.params].map((word) => String((word as hbs.AST.PathExpression).original));
}

function swap(text: string, from: string, to: string): string {
  return [...from].reduce((result, old, index) => result.replaceAll(old, to.charAt(index)), text);
}
