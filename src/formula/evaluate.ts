import { toSI } from "../quantity/unit.js";
import { declarations } from "../solver/catalogue.js";
import type { OutOfRange, Value } from "../solver/declaration.js";
import { ImpossibleInputError } from "../solver/errors.js";
import { findRoot } from "../solver/numerics/root.js";
import { Overlay, type Bindings } from "./bindings.js";
import { namedArguments } from "./check-call.js";
import { CONSTANTS } from "./constants.js";
import { RELATION_EFFORT, spend, withinEffort } from "./effort.js";
import { FUNCTIONS } from "./functions.js";
import { ON_NUMBERS } from "./operators.js";
import type { Node, NodeOf } from "./syntax.js";

export type RangeListener = (breach: OutOfRange) => void;

/** A formula with all looked up that does not depend on the values. */
type Evaluator<T = Value> = (values: Bindings, listener?: RangeListener) => T;

const MOST_FOR_A_ROOT = 2_000_000;

const evaluators = new WeakMap<Node, Evaluator>();

/** Computes a formula that has been checked, so the casts here hold. */
export function evaluate(node: Node, values: Bindings, onOutOfRange?: RangeListener): Value {
  let evaluator = evaluators.get(node);
  if (!evaluator) evaluators.set(node, (evaluator = prepare(node)));
  spend(node.end - node.start);
  return evaluator(values, onOutOfRange);
}

/** For a point of a curve, where an impossible input is only a gap. */
export function numberOrNaN(node: Node, values: Bindings): number {
  try {
    return evaluate(node, values) as number;
  } catch (error) {
    if (error instanceof ImpossibleInputError) return NaN;
    throw error;
  }
}

function prepare(node: Node): Evaluator {
  switch (node.kind) {
    case "number":
      return always(node.unit ? toSI(node.value, node.unit) : node.value);
    case "word":
      return always(node.text);
    case "flag":
      return always(node.value);
    case "name": {
      const { name } = node;
      return (values) => present(values.get(name) ?? CONSTANTS.get(name)?.value, name);
    }
    case "negate":
      return after(node.operand, (value) => -(value as number));
    case "not":
      return after(node.operand, (value) => !value);
    case "binary":
      return binary(node);
    case "call":
      return call(node);
    case "if":
      return choice(node);
    case "root":
      return root(node);
    case "list":
      return list(node.items);
    case "record":
      return record(node.fields.map(({ name, value }) => [name, value]));
    case "field":
      return after(node.of, (of) => present((of as Record<string, Value>)[node.name], node.name));
    case "item":
      return after(node.of, (of) =>
        present((of as Value[])[node.position - 1], `item ${node.position}`),
      );
  }
}

function always(value: Value): Evaluator {
  return () => value;
}

function after(node: Node, apply: (value: Value) => Value): Evaluator {
  const inner = prepare(node);
  return (values, listener) => apply(inner(values, listener));
}

function present(value: Value | undefined, name: string): Value {
  if (value === undefined) throw new ImpossibleInputError(`there is no ${name}`);
  return value;
}

function binary(node: NodeOf<"binary">): Evaluator {
  const { operator } = node;
  const [left, right] = [prepare(node.left), prepare(node.right)];
  if (operator === "and") return (...input) => left(...input) && right(...input);
  if (operator === "or") return (...input) => left(...input) || right(...input);
  // The commonest are written out, which spares a call that the engine cannot inline.
  const [a, b] = [left, right] as [Evaluator<number>, Evaluator<number>];
  if (operator === "*") return (values, listener) => a(values, listener) * b(values, listener);
  if (operator === "/") return (values, listener) => a(values, listener) / b(values, listener);
  const onNumbers = ON_NUMBERS[operator];
  return (values, listener) => {
    const one = left(values, listener);
    const other = right(values, listener);
    return typeof one === "number"
      ? onNumbers(one, other as number)
      : (one === other) === (operator === "==");
  };
}

function choice(node: NodeOf<"if">): Evaluator {
  const [condition, yes, no] = [prepare(node.condition), prepare(node.yes), prepare(node.no)];
  return (values, listener) => (condition(values, listener) ? yes : no)(values, listener);
}

function list(nodes: readonly Node[]): Evaluator<Value[]> {
  const items = nodes.map(prepare);
  return (values, listener) => items.map((item) => item(values, listener));
}

function record(nodes: readonly [string, Node][]): Evaluator<Record<string, Value>> {
  const fields = nodes.map(([name, node]) => ({ name, field: prepare(node) }));
  return (values, listener) => {
    const result: Record<string, Value> = {};
    for (const { name, field } of fields) result[name] = field(values, listener);
    return result;
  };
}

function call(node: NodeOf<"call">): Evaluator {
  const relation = declarations.get(node.name);
  if (!relation) {
    const builtIn = FUNCTIONS.get(node.name);
    const numbers = list(node.arguments.map(({ value }) => value)) as Evaluator<number[]>;
    return (values, listener) => present(builtIn?.compute(...numbers(values, listener)), node.name);
  }
  const named = record(namedArguments(node, relation));
  return (values, listener) => {
    const inputs = named(values, listener);
    spend(RELATION_EFFORT);
    const result = relation.call(inputs);
    if (listener) relation.outOfRange(inputs).forEach(listener);
    return result;
  };
}

function root(node: NodeOf<"root">): Evaluator {
  const numeric = (side: Node): Evaluator<number> => prepare(side) as Evaluator<number>;
  const [left, right] = [numeric(node.left), numeric(node.right)];
  const [low, high] = [numeric(node.low), numeric(node.high)];
  return (values, onOutOfRange) => {
    const trial = new Overlay(values);
    const residual = (x: number, listener?: RangeListener): number => {
      spend(node.end - node.start);
      trial.set(node.unknown, x);
      return left(trial, listener) - right(trial, listener);
    };
    const search = (): number => findRoot((x) => residual(x), low(values), high(values));
    const solution = withinEffort(MOST_FOR_A_ROOT, search, slowRoot);
    // The search may stray outside a relation's range; only where it ends matters.
    if (onOutOfRange) residual(solution, onOutOfRange);
    return solution;
  };
}

function slowRoot(): Error {
  return new ImpossibleInputError("the root takes too long to find");
}
