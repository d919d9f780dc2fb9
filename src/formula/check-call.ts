import { sameDimension } from "../quantity/dimension.js";
import { parseUnit } from "../quantity/unit.js";
import { declarations } from "../solver/catalogue.js";
import type { Declaration, Fields, Shape } from "../solver/declaration.js";
import { FormulaError } from "./formula-error.js";
import { FUNCTIONS, type MathFunction } from "./functions.js";
import { suggest } from "./suggest.js";
import { childrenOf, type Node, type NodeOf } from "./syntax.js";
import { eitherType, powerType, temperatureMismatch } from "./temperature.js";
import { describeType, numberType, typeOfShape, type NumberType, type Type } from "./types.js";
import { functionRemedy } from "./unknown-names.js";

/** What a call needs to know about its arguments. */
interface ArgumentChecker {
  readonly scope: ReadonlyMap<string, Type>;
  typeOf(node: Node): Type;
  number(node: Node): NumberType;
  pure(node: Node, role: string): NumberType;
  alike(a: Node, b: Node, verb: string, joiner: string): [NumberType, NumberType];
}

type Call = NodeOf<"call">;

export function checkCall(call: Call, checker: ArgumentChecker): Type {
  const mathFunction = FUNCTIONS.get(call.name);
  if (mathFunction) return checkFunction(call, mathFunction, checker);
  const relation = declarations.get(call.name);
  if (relation) return checkRelation(call, relation, checker);

  const remedy = functionRemedy(call.name, checker.scope.has(call.name));
  const span = { start: call.start, end: call.start + call.name.length };
  throw new FormulaError(`unknown function \`${call.name}\``, remedy, span);
}

/** A relation's arguments by name. Only a lone argument, as in `air(T)`, may go without one. */
export function namedArguments(call: Call, relation: Declaration): [string, Node][] {
  const inputs = Object.keys(relation.inputs);
  return call.arguments.map(({ name, value }) => {
    // `Re` is short for `Re = Re`.
    const short = value.kind === "name" && inputs.includes(value.name) ? value.name : undefined;
    const input = name ?? short ?? (call.arguments.length === 1 ? inputs[0] : undefined);
    if (input !== undefined) return [input, value];
    const remedy = `Write ${call.name}(${inputs.map((one) => `${one} = …`).join(", ")}).`;
    throw new FormulaError("this argument needs a name", remedy, value);
  });
}

function checkFunction(
  call: Call,
  { arity, dimensions }: MathFunction,
  checker: ArgumentChecker,
): Type {
  const [first, ...others] = childrenOf(call);
  const [least, most] = arity;
  if (!first || others.length + 1 < least || others.length + 1 > most) {
    const number = most === Infinity ? `${least} or more` : [...new Set(arity)].join(" or ");
    const problem = `\`${call.name}\` takes ${number} argument${most > 1 ? "s" : ""}`;
    throw new FormulaError(problem, "Check the commas and the brackets.", call);
  }
  if (dimensions === "half") return powerType(checker.number(first), 0.5);
  if (dimensions === "pure") {
    for (const node of [first, ...others]) checker.pure(node, `the argument of ${call.name}`);
    return numberType();
  }
  const widest = [first, ...others].find((node) => checker.number(node).constant !== 0) ?? first;
  const type = [first, ...others]
    .map((node) => checker.alike(widest, node, "compare", "with")[1])
    .reduce(eitherType, checker.number(widest));
  return dimensions === "same" ? type : numberType();
}

function checkRelation(call: Call, relation: Declaration, checker: ArgumentChecker): Type {
  const given = namedArguments(call, relation).map(([name, node]) => {
    return { name, type: checker.typeOf(node), node };
  });
  fitFields(given, relation.inputs, call, `\`${call.name}\``);
  return typeOfShape(relation.result);
}

interface Input {
  readonly name: string;
  readonly type: Type;
  readonly node: Node;
}

function fitFields(given: readonly Input[], fields: Fields, at: Node, owner: string): void {
  const names = Object.keys(fields);
  for (const [index, input] of given.entries()) {
    const { name, node } = input;
    const shape = names.includes(name) ? fields[name] : undefined;
    if (!shape) throw new FormulaError(`${owner} has no \`${name}\``, suggest(name, names), node);
    if (given.findIndex((other) => other.name === name) < index) {
      throw new FormulaError(`\`${name}\` is given twice`, "Remove one.", node);
    }
    fit(input, shape);
  }
  for (const [name, shape] of Object.entries(fields)) {
    const isOptional = typeof shape === "object" && "optional" in shape;
    if (!isOptional && !given.some((input) => input.name === name)) {
      throw new FormulaError(`${owner} needs \`${name}\``, `It takes ${names.join(", ")}.`, at);
    }
  }
}

function fit(input: Input, shape: Shape): void {
  const { name, type, node } = input;
  if (typeof shape === "object") {
    if ("optional" in shape) return fit(input, shape.optional);
    if ("list" in shape && (type.kind === "list" || type.kind === "list-of")) {
      const items = type.kind === "list" ? type.items : [type.item];
      const nodes = node.kind === "list" ? node.items : [];
      return items.forEach((item, i) =>
        fit({ name, type: item, node: nodes[i] ?? node }, shape.list),
      );
    }
    if ("fields" in shape && type.kind === "record") {
      const given = [...type.fields].map(([field, of]) => ({ name: field, type: of, node }));
      return fitFields(given, shape.fields, node, `\`${name}\``);
    }
    if ("oneOf" in shape) {
      if (type.kind === "word" && type.words.every((word) => shape.oneOf.includes(word))) return;
      throw new FormulaError(
        `\`${name}\` cannot be this`,
        `Write "${shape.oneOf.join('" or "')}".`,
        node,
      );
    }
  }
  const wanted = typeOfShape(shape);
  if (type.kind === "flag" && wanted.kind === "flag") return;
  if (typeof shape === "string" && type.kind === "number" && wanted.kind === "number") {
    const mismatch = temperatureMismatch(type, parseUnit(shape));
    if (mismatch) throw new FormulaError(`for \`${name}\`, ${mismatch[0]}`, mismatch[1], node);
    if (type.constant === 0 || sameDimension(type.dimension, wanted.dimension)) return;
  }
  const problem = `\`${name}\` must be ${describeType(wanted)}, but this is ${describeType(type)}`;
  throw new FormulaError(problem, "`gradeflux calc --list` shows each relation's inputs.", node);
}
