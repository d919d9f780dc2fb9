import { DIMENSIONLESS, sameDimension } from "../quantity/dimension.js";
import { siUnit, unitText } from "../quantity/print-unit.js";
import { checkCall } from "./check-call.js";
import { CONSTANTS } from "./constants.js";
import { FormulaError, UnknownNameError } from "./formula-error.js";
import { ON_NUMBERS } from "./operators.js";
import { suggest } from "./suggest.js";
import type { Node, NodeOf } from "./syntax.js";
import { eitherType, isPlainDifference, powerType, productType, sumType } from "./temperature.js";
import { describeType, FLAG, numberType, typeOfUnit, type NumberType, type Type } from "./types.js";
import { nameRemedy } from "./unknown-names.js";

const MOST_VALUES = 1000;

export type Scope = ReadonlyMap<string, Type>;

/** Finds the type of each node of one formula, or the first thing in it that makes no sense. */
export class Checker {
  constructor(
    private readonly text: string,
    readonly scope: Scope,
    readonly types = new Map<Node, Type>(),
  ) {}

  typeOf(node: Node): Type {
    const type = this.types.get(node) ?? this.#infer(node);
    this.types.set(node, type);
    return type;
  }

  number(node: Node): NumberType {
    const type = this.typeOf(node);
    if (type.kind === "number") return type;
    const remedy =
      type.kind === "record"
        ? `Pick one: .${[...type.fields.keys()].join(", .")}`
        : "Write a formula for a number here.";
    throw new FormulaError(`expected a number, but this is ${describeType(type)}`, remedy, node);
  }

  pure(node: Node, role: string): NumberType {
    const type = this.number(node);
    if (sameDimension(type.dimension, DIMENSIONLESS)) return type;
    const problem = `${role} must be a pure number, but this is ${describeType(type)}`;
    throw new FormulaError(problem, this.unitOf(node), node);
  }

  /** The types of two operands that must have one dimension. A bare 0 has any. */
  alike(a: Node, b: Node, verb: string, joiner: string): [NumberType, NumberType] {
    const [left, right] = [this.number(a), this.number(b)];
    if (sameDimension(left.dimension, right.dimension)) return [left, right];
    if (left.constant === 0) return [numberType(right.dimension), right];
    if (right.constant === 0) return [left, numberType(left.dimension)];
    throw new FormulaError(
      `cannot ${verb} ${describeType(left)} ${joiner} ${describeType(right)}`,
      `${this.unitOf(a)}, ${this.unitOf(b)}`,
      { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) },
    );
  }

  /** "r_1 is in m" */
  unitOf(node: Node): string {
    const unit = unitText(siUnit(this.number(node).dimension));
    return `${this.text.slice(node.start, node.end)} ${unit ? `is in ${unit}` : "has no unit"}`;
  }

  #infer(node: Node): Type {
    switch (node.kind) {
      case "number":
        // Authors write `T - 1 [K]` for a difference too, and without an offset no harm is done.
        if (node.unit?.temperature === "absolute" && node.unit.offset === 0) {
          return { ...typeOfUnit(node.unit), plain: false };
        }
        return node.unit ? typeOfUnit(node.unit) : { ...numberType(), constant: node.value };
      case "word":
        return { kind: "word", words: [node.text] };
      case "flag":
        return FLAG;
      case "name":
        return this.#name(node);
      case "negate": {
        const { constant, level, ...type } = this.number(node.operand);
        return { ...type, level: 0 - level, constant: constant && -constant };
      }
      case "not":
        return this.#flag(node.operand);
      case "binary":
        return this.#binary(node);
      case "call":
        return checkCall(node, this);
      case "if":
        this.#flag(node.condition);
        return this.#either(node.yes, node.no, "choose between", "and");
      case "root":
        return this.#root(node);
      case "list":
        return limited({ kind: "list", items: node.items.map((item) => this.typeOf(item)) }, node);
      case "record": {
        const fields = node.fields.map(({ name, value }) => [name, this.typeOf(value)] as const);
        return limited({ kind: "record", fields: new Map(fields) }, node);
      }
      case "field":
        return this.#field(node);
      case "item":
        return this.#item(node);
    }
  }

  #name(node: NodeOf<"name">): Type {
    const known = this.scope.get(node.name);
    if (known) return known;
    const constant = CONSTANTS.get(node.name);
    if (constant?.unit) return typeOfUnit(constant.unit);
    if (constant) return { ...numberType(), constant: constant.value };
    const names = [...this.scope.keys(), ...CONSTANTS.keys()];
    throw new UnknownNameError(node.name, nameRemedy(node.name, names), node);
  }

  #flag(node: Node): Type {
    const type = this.typeOf(node);
    if (type.kind === "flag") return type;
    const problem = `expected a condition, but this is ${describeType(type)}`;
    throw new FormulaError(problem, "Write a comparison, such as Bi < 0.1.", node);
  }

  #either(a: Node, b: Node, verb: string, joiner: string): Type {
    const [left, right] = [this.typeOf(a), this.typeOf(b)];
    if (left.kind === "flag" && right.kind === "flag") return FLAG;
    if (left.kind === "word" && right.kind === "word") {
      return { kind: "word", words: [...left.words, ...right.words] };
    }
    return eitherType(...this.alike(a, b, verb, joiner));
  }

  #binary(node: NodeOf<"binary">): Type {
    const { operator, left, right } = node;
    if (operator === "and" || operator === "or") {
      this.#flag(left);
      return this.#flag(right);
    }
    const type = this.#arithmetic(node);
    if (!type) return this.#comparison(node);
    const [a, b] = [this.number(left).constant, this.number(right).constant];
    if (a === undefined || b === undefined) return type;
    return { ...type, constant: Number(ON_NUMBERS[operator](a, b)) };
  }

  #arithmetic({ operator, left, right }: NodeOf<"binary">): NumberType | undefined {
    switch (operator) {
      case "+":
        return sumType(...this.alike(left, right, "add", "to"), 1);
      case "-": {
        const [taken, from] = this.alike(right, left, "subtract", "from");
        return sumType(from, taken, -1);
      }
      case "*":
      case "/":
        return productType(this.number(left), this.number(right), operator);
      case "^":
        return this.#power(left, right);
      default:
        return undefined;
    }
  }

  #power(base: Node, exponent: Node): NumberType {
    const type = this.number(base);
    const { constant } = this.pure(exponent, "an exponent");
    if (sameDimension(type.dimension, DIMENSIONLESS)) return numberType();
    if (constant !== undefined && Number.isFinite(constant)) return powerType(type, constant);
    const problem = "a quantity with a unit needs a fixed exponent";
    throw new FormulaError(problem, `${this.unitOf(base)}: divide that out first.`, exponent);
  }

  #comparison({ operator, left, right }: NodeOf<"binary">): Type {
    if (operator === "==" || operator === "!=") this.#either(left, right, "compare", "with");
    else this.alike(left, right, "compare", "with");
    this.#refuseOffset(left, right);
    this.#refuseOffset(right, left);
    return FLAG;
  }

  /** In `T_1 - T_2 > 5 [degC]` the right side would be 278.15 K. */
  #refuseOffset(side: Node, other: Node): void {
    if (other.kind === "number" && other.unit?.offset && isPlainDifference(this.number(side))) {
      const problem = "cannot compare a temperature difference with a temperature";
      throw new FormulaError(problem, `Write [delta_${other.unit.text}].`, other);
    }
  }

  #root(node: NodeOf<"root">): Type {
    const [low, high] = this.alike(node.low, node.high, "search between", "and");
    // A bound of 0 says nothing of the kind of temperature.
    const { dimension, level } = Number.isNaN(high.level) ? low : high;
    const unknown = { ...numberType(dimension), level };
    const scope = new Map(this.scope).set(node.unknown, unknown);
    new Checker(this.text, scope, this.types).alike(node.left, node.right, "equate", "with");
    return unknown;
  }

  #field(node: NodeOf<"field">): Type {
    const of = this.typeOf(node.of);
    const fields = of.kind === "record" ? of.fields : new Map<string, Type>();
    const type = fields.get(node.name);
    if (type) return type;
    const remedy = fields.size > 0 ? suggest(node.name, fields.keys()) : "It is a single value.";
    throw new FormulaError(`there is no \`.${node.name}\` here`, remedy, node);
  }

  #item(node: NodeOf<"item">): Type {
    const of = this.typeOf(node.of);
    const isPosition = Number.isInteger(node.position) && node.position >= 1;
    const type = of.kind === "list" ? of.items[node.position - 1] : "item" in of && of.item;
    if (type && isPosition) return type;
    const remedy = "Only a list has items, and they count from 1.";
    throw new FormulaError(`there is no item ${node.position} here`, remedy, node);
  }
}

/** Lists of lists grow as powers, step by step. */
function limited(type: Type, node: Node): Type {
  if (sizeOf(type) <= MOST_VALUES) return type;
  throw new FormulaError("this holds too many values", `The limit is ${MOST_VALUES}.`, node);
}

function sizeOf(type: Type): number {
  const members = type.kind === "list" ? type.items : "fields" in type ? type.fields.values() : [];
  return [...members].reduce((size, member) => size + sizeOf(member), 1);
}
