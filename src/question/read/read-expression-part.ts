import type * as z from "zod";
import type { Scope } from "../../formula/check.js";
import { CONSTANTS } from "../../formula/constants.js";
import type { Formula } from "../../formula/formula.js";
import { symbolTex } from "../../formula/symbol.js";
import { headOf, nodesIn, pathsIn } from "../../formula/syntax.js";
import type { ExpressionPart, ExpressionSymbol, PlacedFormula } from "../question.js";
import { numberFormula, readVariable } from "./read-variable.js";
import type { Reader } from "./reader.js";
import type { partSchemas } from "./schema.js";
import { writeOutSteps } from "./write-out-steps.js";
import type { YamlPath } from "./yaml-path.js";

type WrittenExpression = z.output<typeof partSchemas.expression>;

export function readExpressionPart(
  written: WrittenExpression,
  path: YamlPath,
  reader: Reader,
): Pick<ExpressionPart, "type" | "answer" | "symbols" | "numbers"> {
  const texOf = (name: string): string =>
    reader.symbols.get(name) ?? symbolTex(name.slice(name.indexOf(".") + 1));
  const symbols = new Map<string, ExpressionSymbol>();
  written.symbols.forEach((name, index) => {
    const at = [...path, "symbols", index];
    reader.checkName(name, at);
    const size = numberFormula(name, at, reader);
    symbols.set(name, {
      tex: texOf(name),
      size,
      isBounded: false,
      isWhole: false,
      mayBeNegative: false,
    });
  });
  for (const [name, variable] of Object.entries(written.variables)) {
    const at = [...path, "variables", name];
    reader.checkName(name, at);
    symbols.set(name, { tex: texOf(name), ...readVariable(name, variable, at, reader) });
  }

  const scope = scopeOf(written.answer, symbols, reader);
  const stated = reader.formula(written.answer, [...path, "answer"], scope);
  const answer = writeOutSteps(stated, new Set(symbols.keys()), scope, reader);
  refuseUnfit(answer, scope, reader);
  for (const name of signedExponents(answer)) {
    const symbol = symbols.get(name);
    if (symbol) symbols.set(name, { ...symbol, isWhole: true });
  }
  const numbers = answer.uses.filter((used) => !symbols.has(used) && scope.has(headOf(used)));
  return {
    type: "expression",
    answer,
    symbols,
    numbers: new Map(numbers.map((one) => [one, texOf(one)])),
  };
}

function scopeOf(answer: string, symbols: ExpressionPart["symbols"], reader: Reader): Scope {
  const scope = new Map(reader.scope);
  // An e that is raised to a symbol is the constant, even where a given is called e.
  if (/(?<![\p{L}\d_])e\s*(\^|\*\*)\s*[^\d\s]/u.test(answer)) scope.delete("e");
  for (const [name, { size }] of symbols) {
    if (size.type.kind === "number") scope.set(name, { ...size.type, constant: undefined });
  }
  return scope;
}

function refuseUnfit(answer: PlacedFormula, scope: Scope, { yaml }: Reader): void {
  const unlisted = answer.uses.find((name) => !scope.has(name) && CONSTANTS.get(name)?.unit);
  if (unlisted) {
    yaml.fail(answer.path, `students cannot use \`${unlisted}\``, "List it under `symbols`.");
  }
  if (answer.type.kind !== "number") {
    yaml.fail(answer.path, "this is not a number", "Write a formula for one.");
  }
}

/** The n of (−6)ⁿ or (−x)ⁿ, which has a value only where n is whole. */
function signedExponents({ node, types }: Formula): string[] {
  return nodesIn(node).flatMap((power) => {
    if (power.kind !== "binary" || power.operator !== "^") return [];
    const base = types.get(power.left);
    const constant = base?.kind === "number" ? base.constant : undefined;
    const isNegative = constant === undefined ? power.left.kind === "negate" : constant < 0;
    return isNegative ? pathsIn(power.right) : [];
  });
}
