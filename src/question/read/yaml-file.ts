import { isMap, isNode, isScalar, isSeq, Lexer, LineCounter, parseDocument, Scalar } from "yaml";
import type { Document, Node } from "yaml";
import type * as z from "zod";
import { InputError, type Place } from "../../errors/input-error.js";
import { explainIssue } from "./schema-issue.js";
import type { YamlPath } from "./yaml-path.js";
import { scalarsIn, type WrittenScalar } from "./yaml-scalars.js";

/** A stretch of a scalar's value. */
export interface Within {
  readonly start: number;
  readonly end: number;
}

const MAX_CHARACTERS = 4_000_000;
const MAX_LINES = 20_000;
const MAX_TOKENS = 60_000;
const MAX_DEPTH = 24;
const MAX_ALIASES = 100;
const EXCERPT_WIDTH = 160;

const SYNTAX_REMEDIES: Readonly<Record<string, string>> = {
  DUPLICATE_KEY: "Rename or remove one of the two.",
  TAB_AS_INDENT: "Indent with spaces.",
  MULTIPLE_DOCS: "Keep one to a file, without `---` between.",
  BAD_DQ_ESCAPE: "Use 'single quotes' round text with backslashes.",
};
const SYNTAX_REMEDY =
  "Check the indentation and brackets, and put 'quotes' round text that holds `: ` or starts with `{`.";

/** A user's YAML, which knows the line and column of everything in it. */
export class YamlFile {
  readonly value: unknown;
  readonly #text: string;
  readonly #lines = new LineCounter();
  readonly #document: Document;

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.#text = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
    this.#refuseHugeText();
    this.#document = parseDocument(this.#text, {
      lineCounter: this.#lines,
      prettyErrors: false,
      logLevel: "error",
    });
    const [error] = this.#document.errors;
    if (error?.code === "RESOURCE_EXHAUSTION") throw this.#tooDeep();
    if (error) {
      const remedy = SYNTAX_REMEDIES[error.code] ?? SYNTAX_REMEDY;
      throw new InputError(`not valid YAML: ${error.message}`, remedy, this.#at(...error.pos));
    }
    this.value = this.#expandAliases();
    if (nestsDeeperThan(MAX_DEPTH, this.value)) throw this.#tooDeep();
  }

  /** `value` checked against the schema. It is the whole file, unless it is given with its path. */
  parse<T>(schema: z.ZodType<T>, ...at: [] | [value: unknown, path?: YamlPath]): T {
    const [value, path = []] = at.length === 0 ? [this.value] : at;
    const result = schema.safeParse(value, { reportInput: true });
    if (result.success) return result.data;
    const issue = explainIssue(result.error.issues, schema, path);
    const place = issue.atKey ? this.placeOfKey(issue.path) : this.place(issue.path);
    throw new InputError(issue.problem, issue.remedy, place);
  }

  fail(path: YamlPath, problem: string, remedy: string, within?: Within): never {
    throw new InputError(problem, remedy, this.place(path, within));
  }

  /** The place of a value, or of its nearest ancestor where it is missing. */
  place(path: YamlPath, within?: Within): Place {
    const { key, value } = this.#find(path);
    const node = isScalar(value) && value.value !== null ? value : (key ?? value);
    const [start, end] = node?.range ?? [0, 0];
    if (!within || !isScalar(value)) return this.#at(start, end);
    const last = Math.max(within.start, within.end - 1);
    return this.#at(this.#offsetIn(value, within.start), this.#offsetIn(value, last) + 1);
  }

  /** The value at a path, or undefined. */
  at(path: YamlPath): unknown {
    return this.#document.getIn(path);
  }

  /** Every single value in the file, as it is written. */
  scalars(): WrittenScalar[] {
    return scalarsIn(this.#document.contents, this.#text);
  }

  placeOfKey(path: YamlPath): Place {
    const { key, value } = this.#find(path);
    const [start, end] = (key ?? value)?.range ?? [0, 0];
    return this.#at(start, end);
  }

  #find(path: YamlPath): { key?: Node; value?: Node } {
    let found: { key?: unknown; value?: unknown } = { value: this.#document.contents };
    for (const step of path) {
      const parent = found.value;
      const next = isMap(parent)
        ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
        : isSeq(parent) && { value: parent.items[Number(step)] };
      if (!next || next.value === undefined) break;
      found = next;
    }
    return {
      key: isNode(found.key) ? found.key : undefined,
      value: isNode(found.value) ? found.value : undefined,
    };
  }

  /** Quotes, folding and indentation add characters, so follow the value through its source. */
  #offsetIn(scalar: Scalar, index: number): number {
    const [start, end] = scalar.range ?? [0, 0];
    const isBlock = scalar.type === Scalar.BLOCK_LITERAL || scalar.type === Scalar.BLOCK_FOLDED;
    let offset = isBlock ? this.#text.indexOf("\n", start) : start - 1;
    const visible = String(scalar.value)
      .slice(0, index + 1)
      .replace(/\s/g, "");
    for (const character of visible) {
      const next = this.#text.indexOf(character, offset + 1);
      if (next >= 0 && next < end) offset = next;
    }
    return Math.max(start, offset);
  }

  #at(start: number, end: number): Place {
    const { line, col: column } = this.#lines.linePos(start);
    const text = this.#text.slice(start - column + 1).split("\n", 1)[0] ?? "";
    const place = { file: this.file, line: Math.max(1, line), column };
    if (text.trim() === "" || text.length > EXCERPT_WIDTH) return place;
    return { ...place, excerpt: { text, length: Math.min(end - start, text.length - column + 1) } };
  }

  #refuseHugeText(): void {
    if (this.#text.length > MAX_CHARACTERS || this.#text.split("\n").length > MAX_LINES) {
      const remedy = `The limits are ${MAX_CHARACTERS} characters and ${MAX_LINES} lines.`;
      throw new InputError("the file is too long", remedy, { file: this.file });
    }
    if (this.#text.length > MAX_TOKENS && hasMoreTokens(MAX_TOKENS, this.#text)) {
      const remedy = `The limit is ${MAX_TOKENS} keys, values, signs and spaces.`;
      throw new InputError("the file holds too much", remedy, { file: this.file });
    }
    // The parser recurses, so the worst is refused before it starts.
    if (/(?:[[{]\s*){200}|(?:[-?] +){200}/.test(this.#text)) throw this.#tooDeep();
  }

  #expandAliases(): unknown {
    try {
      return this.#document.toJS({ maxAliasCount: MAX_ALIASES });
    } catch (error) {
      const problem = `the aliases cannot be expanded: ${(error as Error).message}`;
      const remedy = `Quote text that starts with \`*\`, and use at most ${MAX_ALIASES} aliases.`;
      throw new InputError(problem, remedy, { file: this.file });
    }
  }

  #tooDeep(): InputError {
    const remedy = `The limit is ${MAX_DEPTH} levels.`;
    return new InputError("the YAML is nested too deeply", remedy, { file: this.file });
  }
}

/** The parser's time grows as the square of the keys in a mapping, or of the aliases. */
function hasMoreTokens(most: number, text: string): boolean {
  const tokens = new Lexer().lex(text);
  for (let count = 0; count <= most; count++) if (tokens.next().done) return false;
  return true;
}

function nestsDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => nestsDeeperThan(levels - 1, item));
}
