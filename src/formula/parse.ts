import { parseUnit, UnitError, type Unit } from "../quantity/unit.js";
import { FormulaError } from "./formula-error.js";
import { FUNCTIONS } from "./functions.js";
import { callOrSpecialForm } from "./special-forms.js";
import type { Argument, Node, Operator, Span } from "./syntax.js";
import type { Token } from "./tokens.js";

const MAX_DEPTH = 50;
const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="];

export function parse(tokens: readonly Token[]): Node {
  return new Parser(tokens).whole();
}

/** Recursive descent, with a method for each level of precedence from the loosest down. */
class Parser {
  #at = 0;
  #depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  whole(): Node {
    const node = this.#or();
    if (this.#peek().kind !== "end") throw this.#unexpected("an operator");
    return node;
  }

  #or(): Node {
    return this.#chain(["or"], () => this.#chain(["and"], () => this.#not()));
  }

  #not(): Node {
    const not = this.#take("not");
    if (!not) return this.#comparison();
    const operand = this.#nested(() => this.#not());
    return { kind: "not", operand, ...this.#from(not) };
  }

  /** `a < b < c` means `a < b and b < c`. */
  #comparison(): Node {
    let left = this.#sum();
    let all: Node | undefined;
    for (let sign; (sign = this.#take(...COMPARISONS));) {
      const right = this.#sum();
      const link = binary(sign.text, left, right, { start: left.start, end: right.end });
      all = all ? binary("and", all, link, this.#from(all)) : link;
      left = right;
    }
    return all ?? left;
  }

  #sum(): Node {
    return this.#chain(["+", "-"], () => this.#chain(["*", "/"], () => this.#signed()));
  }

  #signed(): Node {
    const sign = this.#take("-", "+");
    if (!sign) return this.#power();
    const isLiteral = this.#peek().kind === "number";
    const operand = this.#nested(() => this.#signed());
    if (sign.text === "+") return operand;
    // The sign belongs to the literal: -12.5 °C is not the negative of 285.65 K.
    return isLiteral && operand.kind === "number"
      ? { ...operand, value: -operand.value, ...this.#from(sign) }
      : { kind: "negate", operand, ...this.#from(sign) };
  }

  #power(): Node {
    const base = this.#selection();
    if (!this.#take("^")) return base;
    const exponent = this.#nested(() => this.#signed());
    if (base.kind === "name" && FUNCTIONS.has(base.name) && this.#peek().text === "(") {
      const remedy = `Write ${base.name}(x)^2 for a square, and asin, acos or atan for an inverse.`;
      throw new FormulaError("a power goes after a function's argument", remedy, this.#from(base));
    }
    return binary("^", base, exponent, this.#from(base));
  }

  #selection(): Node {
    let of = this.#nested(() => this.#atom());
    for (let sign; (sign = this.#take(".", "["));) {
      if (sign.text === ".") {
        const name = this.#expect("name", "a name").text;
        of = { kind: "field", of, name, ...this.#from(of) };
      } else {
        const position = this.#position();
        of = { kind: "item", of, position, ...this.#from(of) };
      }
    }
    return of;
  }

  #position(): number {
    const token = this.#peek();
    if (token.kind === "number" && this.tokens[this.#at + 1]?.text === "]") {
      this.#at += 2;
      return Number(token.text);
    }
    const remedy =
      "A computed position is not supported: write if(i == 1, list[1], list[2]). A unit in brackets follows a number: x * 1 [m].";
    throw new FormulaError("expected a position, such as [1]", remedy, token);
  }

  #atom(): Node {
    const token = this.#peek();
    if (this.#take("(")) {
      const inner = this.#or();
      this.#close(")");
      return { ...inner, ...this.#from(token) };
    }
    if (this.#take("[")) {
      return { kind: "list", items: this.#several("]", () => this.#or()), ...this.#from(token) };
    }
    if (this.#take("{")) {
      const fields = this.#several("}", () => this.#field());
      return { kind: "record", fields, ...this.#from(token) };
    }
    if (token.kind === "number") return this.#number();
    if (token.kind === "word") {
      return { kind: "word", text: this.#expect("word", "a word").text, ...this.#from(token) };
    }
    const name = this.#expect("name", "a number, a name or `(`").text;
    if (name === "true" || name === "false") {
      return { kind: "flag", value: name === "true", ...this.#from(token) };
    }
    if (!this.#take("(")) return { kind: "name", name, ...this.#from(token) };
    const inputs = this.#several(")", () => this.#argument());
    return callOrSpecialForm({ kind: "call", name, arguments: inputs, ...this.#from(token) });
  }

  #number(): Node {
    const token = this.#expect("number", "a number");
    const value = Number(token.text);
    if (!Number.isFinite(value)) {
      throw new FormulaError("the number is too large", "Check its exponent.", token);
    }
    const unit = this.#peek().kind === "unit" ? unitOf(this.#expect("unit", "a unit")) : undefined;
    return { kind: "number", value, unit, ...this.#from(token) };
  }

  #argument(): Argument {
    return this.tokens[this.#at + 1]?.text === "=" ? this.#field() : { value: this.#or() };
  }

  #field(): Required<Argument> {
    const name = this.#expect("name", "a name").text;
    this.#close("=");
    return { name, value: this.#or() };
  }

  #chain(operators: readonly string[], operand: () => Node): Node {
    let left = operand();
    for (let sign; (sign = this.#take(...operators));) {
      left = binary(sign.text, left, operand(), this.#from(left));
    }
    return left;
  }

  #several<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.#take(closer)) {
      if (items.length > 0 && !this.#take(",")) throw this.#unexpected(`\`${closer}\``);
      items.push(item());
    }
    return items;
  }

  #nested(read: () => Node): Node {
    if (++this.#depth > MAX_DEPTH) {
      const remedy = `Split it into steps: the limit is ${MAX_DEPTH} levels.`;
      throw new FormulaError("the formula is nested too deeply", remedy, this.#peek());
    }
    const node = read();
    this.#depth--;
    return node;
  }

  #peek(): Token {
    const end = this.tokens.at(-1)?.end ?? 0;
    return this.tokens[this.#at] ?? { kind: "end", text: "", start: Math.max(0, end - 1), end };
  }

  #take(...signs: string[]): Token | undefined {
    const token = this.#peek();
    if (token.kind !== "sign" || !signs.includes(token.text)) return undefined;
    this.#at++;
    return token;
  }

  #expect(kind: Token["kind"], wanted: string): Token {
    const token = this.#peek();
    if (token.kind !== kind) throw this.#unexpected(wanted);
    this.#at++;
    return token;
  }

  #close(sign: string): void {
    if (!this.#take(sign)) throw this.#unexpected(`\`${sign}\``);
  }

  #from({ start }: Span): Span {
    return { start, end: this.tokens[this.#at - 1]?.end ?? start };
  }

  #unexpected(wanted: string): FormulaError {
    const token = this.#peek();
    const found = token.kind === "end" ? "the end of the formula" : `\`${token.text}\``;
    return new FormulaError(`expected ${wanted}, but found ${found}`, remedyAt(token), token);
  }
}

function remedyAt(token: Token): string {
  if (token.text === "=") return "Compare with `==`.";
  if (token.kind === "name" || token.kind === "number" || token.text === "(") {
    return "Multiply with `*`, and write a unit in brackets: 9.81 [m/s^2].";
  }
  return "Check the brackets and the operators.";
}

function binary(operator: string, left: Node, right: Node, span: Span): Node {
  return { kind: "binary", operator: operator as Operator, left, right, ...span };
}

function unitOf(token: Token): Unit {
  try {
    return parseUnit(token.text.trim());
  } catch (error) {
    if (error instanceof UnitError) throw new FormulaError(error.message, error.remedy, token);
    throw error;
  }
}
