import { numberOrNaN } from "../../formula/evaluate.js";
import type { Formula } from "../../formula/formula.js";
import { replaceNodes, withTree } from "../../formula/replace-nodes.js";
import { childrenOf, pathOf, type Node } from "../../formula/syntax.js";
import { isTemperature } from "../../formula/temperature.js";
import { binary, literal } from "../../formula/typed/function-names.js";
import { sameDimension } from "../../quantity/dimension.js";
import { needsOf } from "../../question/draw/needs.js";
import { valueAt } from "../../question/draw/paths.js";
import { rerun, type Run } from "../../question/draw/run.js";
import { fixedValues } from "../../question/draw/symbol-values.js";
import type { ExpressionPart } from "../../question/question.js";

/** Puts a question's values into a formula in the part's symbols, in one particular way. */
export type Application = (expression: Node) => Node;

const MOST_APPLICATIONS = 100;
const NO_SPAN = { start: 0, end: 0 };

/**
 * The pieces of a formula that are an expression's answer with values put in, such as T(x) at
 * x = L. They are found by their values, so it does not matter how the author wrote them.
 */
export function findUses(run: Run, part: ExpressionPart, formula: Formula): Map<Node, Application> {
  const candidates = applications(run, part, formula).map((apply) => {
    const key = withTree(formula, apply(part.answer.node));
    return { apply, key, value: numberOrNaN(key.node, run.si) };
  });
  const uses = new Map<Node, Application>();
  const search = (node: Node): void => {
    if (pathOf(node) !== undefined || node.kind === "number") return;
    const value = formula.types.get(node)?.kind === "number" ? numberOrNaN(node, run.si) : NaN;
    const use = candidates.find(
      (one) => isEqual(one.value, value) && staysEqual(run, one.key, withTree(formula, node)),
    );
    if (use) uses.set(node, use.apply);
    else childrenOf(node).forEach(search);
  };
  search(formula.node);
  return uses;
}

/** Each symbol is itself, an end of its range, or another value of its kind that the formula needs. */
function applications(run: Run, part: ExpressionPart, formula: Formula): Application[] {
  const { question } = run;
  const name = (path: string): Node => ({ kind: "name", name: path, ...NO_SPAN });
  let choices = [{ values: new Map<string, Node>(), swaps: 0 }];
  for (const [symbol, { size, from, isBounded }] of part.symbols) {
    const others = [...needsOf(question, formula)].filter((path) => {
      const type = question.scope.get(path);
      const isAlike =
        type?.kind === "number" &&
        size.type.kind === "number" &&
        sameDimension(type.dimension, size.type.dimension);
      return isAlike && path !== symbol;
    });
    const own = question.scope.has(symbol) ? [name(symbol)] : [];
    const ends = isBounded ? [from?.node ?? literal(0, NO_SPAN), size.node] : [];
    const isVariable = isBounded || own.length === 0;
    choices = choices
      .flatMap(({ values, swaps }) =>
        [...own, ...ends, ...others.map(name)].map((node, index) => ({
          values: new Map(values).set(symbol, node),
          swaps: swaps + (isVariable || index === 0 ? 0 : 1),
        })),
      )
      .filter(({ swaps }) => swaps <= 1)
      .sort((a, b) => a.swaps - b.swaps)
      .slice(0, MOST_APPLICATIONS);
  }

  const constants = new Map([["pi", Math.PI], ["e", Math.E], ...fixedValues(run, part)]);
  // A later part often asks for a rise above one of the temperatures.
  const bases = isTemperature(part.answer.type)
    ? [...part.symbols].filter(([, { size, isBounded }]) => !isBounded && isTemperature(size.type))
    : [];
  return choices.flatMap(({ values, swaps }) => {
    const apply: Application = (expression) =>
      replaceNodes(expression, (node) => {
        const path = pathOf(node) ?? "";
        if (part.numbers.has(path) && question.scope.has(path)) return node;
        const constant = constants.get(path);
        return (
          values.get(path) ?? (typeof constant === "number" ? literal(constant, node) : undefined)
        );
      });
    const rises = (swaps > 0 ? [] : bases).map(
      ([base]): Application =>
        (expression) =>
          binary("-", apply(expression), name(base)),
    );
    return [apply, ...rises];
  });
}

/** Round givens can make two formulas agree by chance, so each given is moved a little. */
function staysEqual(run: Run, a: Formula, b: Formula): boolean {
  const typed = new Map<string, number>();
  for (const path of run.question.givens.flatMap(({ units }) => [...units.keys()])) {
    const value = valueAt(run.si, path);
    if (typeof value === "number") typed.set(path, value * (1 + 1e-3 * Math.sqrt(typed.size + 2)));
  }
  return isEqual(Number(rerun(run, a, { typed })), Number(rerun(run, b, { typed })));
}

export function isEqual(a: number, b: number): boolean {
  return Math.abs(a - b) < 1e-9 * Math.abs(a);
}
