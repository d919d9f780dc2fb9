import type { Node } from "../syntax.js";
import { bareArgument } from "./bare-argument.js";
import type { Cursor } from "./cursor.js";
import { doubtDivisor, doubtExponent, doubtNeighbours } from "./doubts.js";
import { binary, call, inverseOf } from "./function-names.js";
import type { TypedToken } from "./typed-tokens.js";
import { TypingError } from "./typing-error.js";

const MAX_DEPTH = 30;

/** Each opening bracket, with its closer and the function that the pair stands for. */
const BRACKETS = new Map<string, readonly [closer: string, name?: string]>([
  ["(", [")"]],
  ["|", ["|", "abs"]],
  ["⌊", ["⌋", "floor"]],
  ["⌈", ["⌉", "ceil"]],
]);

/** Recursive descent over a formula as it is written by hand, with its products implied. */
export class TypedParser {
  #depth = 0;
  /** A bare argument looks ahead, and reading nested brackets twice would double at each level. */
  readonly #powers = new Map<number, { node: Node; end: number }>();

  constructor(private readonly cursor: Cursor) {}

  whole(): Node {
    const node = this.#sum();
    if (this.cursor.peek().kind === "end") return node;
    throw this.cursor.unexpected(this.cursor.isAt(",") ? "a digit" : "an opening bracket");
  }

  #sum(): Node {
    let sum = this.#product();
    for (let sign; (sign = this.cursor.take("+", "-"));) {
      sum = binary(sign.text === "+" ? "+" : "-", sum, this.#product());
    }
    return sum;
  }

  #product(): Node {
    const { cursor } = this;
    let product = this.#signed();
    let after: { slash: TypedToken; first: TypedToken; factors?: Node } | undefined;
    for (let sign; (sign = cursor.take("*", "/")) || cursor.startsFactor();) {
      if (!sign) doubtNeighbours(cursor, cursor.peek(-1), cursor.peek());
      const factor = this.#signed();
      product = binary(sign?.text === "/" ? "/" : "*", product, factor);
      if (sign) after = sign.text === "/" ? { slash: sign, first: cursor.peek() } : undefined;
      else if (after) {
        after.factors = after.factors ? binary("*", after.factors, factor) : factor;
        doubtDivisor(cursor, after.slash, after.first, after.factors);
      }
    }
    return product;
  }

  #signed(read = (): Node => this.#power()): Node {
    const sign = this.cursor.take("-", "+");
    if (!sign) return read();
    const operand = this.#nested(() => this.#signed(read));
    if (sign.text === "+") return operand;
    return operand.kind === "number" && operand.value > 0
      ? { ...operand, value: -operand.value, ...this.cursor.from(sign) }
      : { kind: "negate", operand, ...this.cursor.from(sign) };
  }

  #power(): Node {
    const { cursor } = this;
    const start = cursor.at;
    const known = this.#powers.get(start) ?? {
      node: this.#nested(() => this.#raised()),
      end: cursor.at,
    };
    this.#powers.set(start, known);
    cursor.at = known.end;
    return known.node;
  }

  #raised(): Node {
    const { cursor } = this;
    // In 3*10^8 the exponent plainly ends with its digits.
    const isScale =
      cursor.peek().text === "10" &&
      cursor.peek(-1).text === "*" &&
      cursor.peek(-2).kind === "number";
    const base = this.#atom();
    if (!cursor.take("^")) return base;
    const isBracketed = cursor.isAt("(");
    const exponent = this.#signed();
    if (!isBracketed) doubtExponent(cursor, base, exponent, isScale && exponent.kind === "number");
    return binary("^", base, exponent);
  }

  #atom(): Node {
    const { cursor } = this;
    const token = cursor.peek();
    if (token.kind === "sign" && BRACKETS.has(token.text)) {
      const [inner] = this.#bracketed(false) as [Node];
      const name = BRACKETS.get(token.text)?.[1];
      return name ? call(name, [inner], cursor.from(token)) : { ...inner, ...cursor.from(token) };
    }
    if (!token.node && token.kind !== "function") throw cursor.unexpected("a number or a symbol");
    cursor.at++;
    return token.node ?? this.#call(token);
  }

  #bracketed(isList: boolean): Node[] {
    const { cursor } = this;
    const [opener, wasInBars] = [cursor.peek(), cursor.isInBars];
    const [closer = ")"] = BRACKETS.get(opener.text) ?? [];
    cursor.at++;
    cursor.isInBars = closer === "|";
    const items = [this.#sum()];
    let mayBeDecimal = false;
    for (let comma; isList && (comma = cursor.take(","));) {
      mayBeDecimal ||= /^\d,\d$/.test(cursor.text.slice(comma.start - 1, comma.end + 1));
      items.push(this.#sum());
    }
    if (!cursor.take(closer)) throw cursor.unexpected(closer);
    cursor.isInBars = wasInBars;
    if (!mayBeDecimal || items.length === 2) return items;
    throw cursor.twoReadings(opener, cursor.peek(-1), "Put ; between the arguments.");
  }

  /** `cos^2(x)` is the square of the cosine, and `cos^-1(x)` its inverse. */
  #call(token: TypedToken): Node {
    const { cursor } = this;
    if (token.text === "log") throw cursor.twoReadings(token, token, "Write ln or log10.");
    const power = cursor.take("^") && this.#signed(() => this.#nested(() => this.#atom()));
    const isInverse = power?.kind === "number" && power.value === -1;
    const name = isInverse ? inverseOf(token.text) : token.text;
    if (!name) throw cursor.twoReadings(token, cursor.peek(-1), "Write 1/(…) for a reciprocal.");
    const inputs = this.#inputs(token);
    const result = call(name, inputs, cursor.from(token));
    return power && !isInverse ? binary("^", result, power, result) : result;
  }

  #inputs(name: TypedToken): Node[] {
    const { cursor } = this;
    if (cursor.isAt("(")) return this.#bracketed(true);
    if (cursor.isAt("|")) return [this.#atom()];
    return [bareArgument(cursor, name, () => this.#signed())];
  }

  #nested(read: () => Node): Node {
    if (++this.#depth > MAX_DEPTH) {
      throw new TypingError("it is nested too deeply", "Simplify it.", this.cursor.peek());
    }
    const node = read();
    this.#depth--;
    return node;
  }
}
