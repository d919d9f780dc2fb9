import { sameDimension } from "../../quantity/dimension.js";
import { Checker, type Scope } from "../check.js";
import { FormulaError } from "../formula-error.js";
import type { Formula } from "../formula.js";
import { pathsIn } from "../syntax.js";
import { describeType, type NumberType } from "../types.js";
import { Cursor, type LikelyExponents } from "./cursor.js";
import { doubtDegrees, doubtEpsilon } from "./doubts.js";
import { withoutLeftSide } from "./left-side.js";
import { plainFormula } from "./plain-formula.js";
import type { NumberRules } from "./typed-number.js";
import { TypedParser } from "./typed-parser.js";
import { typedTokens } from "./typed-tokens.js";
import { TypingError } from "./typing-error.js";

export interface TypingRules extends NumberRules {
  readonly scope: Scope;
  /** The symbols that a student is told to use. */
  readonly listed: readonly string[];
  readonly wanted: NumberType;
  readonly exponents: LikelyExponents;
}

/** A formula as a student writes it, such as `T(x) = Ts + qL²/(2k)`. Throws a FormulaError. */
export function compileTypedFormula(typed: string, rules: TypingRules): Formula {
  const text = withoutLeftSide(plainFormula(typed)).replace(/ ?\.$/, "");
  const checker = new Checker(text, rules.scope);
  const tokens = typedTokens(text, rules.listed, rules);
  const cursor = new Cursor(text, tokens, checker, rules.exponents);
  try {
    const node = new TypedParser(cursor).whole();
    doubtDegrees(text, node);
    const hasEpsilon = rules.listed.some((name) => /^(?:var)?eps|^ε/.test(name));
    if (hasEpsilon && !rules.expectsE && !rules.scope.has("e")) doubtEpsilon(text, node);
    const type = checker.number(node);
    if (type.constant !== 0 && !sameDimension(type.dimension, rules.wanted.dimension)) {
      const problem = `it is ${describeType(type)}, but the answer is ${describeType(rules.wanted)}`;
      throw new FormulaError(problem, "", node);
    }
    return { text, node, type, types: checker.types, uses: [...new Set(pathsIn(node))] };
  } catch (error) {
    const isMisfit = error instanceof FormulaError && !(error instanceof TypingError);
    throw (isMisfit && cursor.doubt) || error;
  }
}
