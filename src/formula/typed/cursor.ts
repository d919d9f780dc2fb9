import { DIMENSIONLESS, sameDimension } from "../../quantity/dimension.js";
import type { Checker } from "../check.js";
import type { Node, Span } from "../syntax.js";
import type { TypedToken } from "./typed-tokens.js";
import { twoReadings, TypingError } from "./typing-error.js";

/** What an exponent may be in answers to a part. Where it cannot be, a formula has one reading. */
export interface LikelyExponents {
  /** `x^2y` may mean x^(2y), and `e^x/2` may mean e^(x/2). */
  readonly mayBeProduct: boolean;
  /** `x^3/2` may mean x^(3/2). */
  readonly mayBeFraction: boolean;
}

/** A place among the tokens of a typed formula, and what is known of the pieces read so far. */
export class Cursor {
  at = 0;
  /** The innermost bracket is a bar, so the next bar after a factor closes it. */
  isInBars = false;
  /** A doubt that the dimensions were left to settle. It is the error if they do not fit. */
  doubt?: TypingError;

  constructor(
    readonly text: string,
    private readonly tokens: readonly TypedToken[],
    readonly checker: Checker,
    readonly exponents: LikelyExponents,
  ) {}

  peek(ahead = 0): TypedToken {
    const end = this.text.length;
    return (
      this.tokens[this.at + ahead] ?? { kind: "end", text: "", start: end, end, isTight: false }
    );
  }

  isAt(...signs: string[]): boolean {
    const { kind, text } = this.peek();
    return kind === "sign" && signs.includes(text);
  }

  take(...signs: string[]): TypedToken | undefined {
    return this.isAt(...signs) ? this.tokens[this.at++] : undefined;
  }

  /** Whether a factor follows with no sign before it. */
  startsFactor(): boolean {
    const { kind } = this.peek();
    if (kind !== "sign") return kind !== "end";
    return this.isAt("(", "⌊", "⌈") || (this.isAt("|") && !this.isInBars);
  }

  isPure(node: Node): boolean {
    return sameDimension(this.checker.number(node).dimension, DIMENSIONLESS);
  }

  /** From the start of a piece to the last token read. */
  from({ start }: Span): Span {
    return { start, end: this.tokens[this.at - 1]?.end ?? start };
  }

  twoReadings({ start }: Span, { end }: Span, remedy = "Add brackets or a *."): TypingError {
    return twoReadings(this.text, { start, end }, remedy);
  }

  unexpected(wanted: string): TypingError {
    const token = this.peek();
    const found =
      token.kind === "end" ? "at the end" : `before ${this.text.slice(token.start, token.end)}`;
    return new TypingError(
      `${wanted} is missing ${found}`,
      "Check the brackets and the signs.",
      token,
    );
  }
}
