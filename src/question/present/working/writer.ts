import { CONSTANTS } from "../../../formula/constants.js";
import { evaluate } from "../../../formula/evaluate.js";
import type { Formula } from "../../../formula/formula.js";
import { symbolTex, textTex } from "../../../formula/symbol.js";
import { childrenOf, pathOf, type Node } from "../../../formula/syntax.js";
import { formulaTex, valueTex, type Tex } from "../../../formula/tex.js";
import { memberType, numberType, type NumberType, type Type } from "../../../formula/types.js";
import {
  isWhole,
  quantityTex,
  roundToFigures,
  type DecimalMark,
} from "../../../quantity/print-number.js";
import { siUnit } from "../../../quantity/print-unit.js";
import { parseUnit, type Unit } from "../../../quantity/unit.js";
import type { Value } from "../../../solver/declaration.js";
import type { Run } from "../../draw/run.js";
import { isCustomary, suitableUnit } from "../../read/printing-units.js";
import { symbolFor } from "../notation.js";
import { inUnit, resultStyle } from "../values.js";
import { nodesOnOwnScale } from "./own-scale.js";

/** A given is repeated in full, unless a change of unit has made it longer than this. */
const FIGURES_OF_A_GIVEN = 7;

/** Writes the pieces of one formula as TeX, in symbols or with one student's numbers. */
export class FormulaWriter {
  readonly #onOwnScale: ReadonlySet<Node>;
  readonly #unitsInUse: readonly Unit[];

  constructor(
    readonly run: Run,
    readonly formula: Formula,
    private readonly decimalMark?: DecimalMark,
    private readonly figures?: number,
  ) {
    this.#onOwnScale = nodesOnOwnScale(formula);
    this.#unitsInUse = [...run.question.units.values()];
  }

  /** `renamed` gives other symbols to some names. */
  inSymbols(node: Node, renamed: ReadonlyMap<string | undefined, Tex> = new Map()): string {
    return this.#tex(
      node,
      (piece) => renamed.get(pathOf(piece)) ?? symbolFor(this.run.question, piece),
    );
  }

  inNumbers(node: Node): string {
    return this.#tex(node, (piece) => {
      const symbol = symbolFor(this.run.question, piece);
      return !symbol || this.isPureConstant(piece) ? symbol : valueTex(this.substituted(piece));
    });
  }

  result(unit?: Unit): string {
    return this.#value(evaluate(this.formula.node, this.run.si), this.formula.type, unit);
  }

  /** A node's value as it enters the working. */
  substituted(node: Node): string {
    const type = this.formula.types.get(node) ?? numberType();
    const value = evaluate(node, this.run.si);
    if (type.kind !== "number") return this.#value(value, type);
    const path = pathOf(node) ?? "";
    const own = this.run.question.units.get(path) ?? suitableUnit(type, this.#unitsInUse);
    return this.#value(
      value,
      type,
      this.#workingUnit(own, node),
      Object.hasOwn(this.run.given, path),
    );
  }

  /** Of an `if`, only the branch that this student takes. */
  taken(node: Node): Node {
    if (node.kind !== "if" || this.isUnknown(node.condition)) return node;
    return this.taken(evaluate(node.condition, this.run.si) ? node.yes : node.no);
  }

  /** Whether it depends on the unknown of a root, and so has no one value. */
  isUnknown(node: Node): boolean {
    if (node.kind === "name") return !this.run.si.has(node.name) && !CONSTANTS.has(node.name);
    return node.kind !== "root" && childrenOf(node).some((child) => this.isUnknown(child));
  }

  /** π stays π among the numbers. */
  isPureConstant(node: Node): boolean {
    return node.kind === "name" && !this.run.si.has(node.name) && !CONSTANTS.get(node.name)?.unit;
  }

  #tex(node: Node, symbol: (piece: Node) => Tex | undefined): string {
    const replace = (piece: Node): Tex | Node | undefined =>
      this.taken(piece) === piece ? symbol(piece) : this.taken(piece);
    return formulaTex(node, { decimalMark: this.decimalMark, replace });
  }

  /** Working is done in base units: 0.08 m and not 80 mm, feet and not inches, T⁴ in kelvins. */
  #workingUnit(own: Unit, node: Node): Unit {
    if (own.offset && !this.#onOwnScale.has(node))
      return parseUnit(isCustomary(own) ? "degR" : "K");
    if (own.temperature || own.text === "deg") return own;
    // A moment has the dimension of an energy, but is never written in joules.
    if (/^[kM]?N[ *·]+[cm]?m$/.test(own.text)) return parseUnit("N m");
    if (!this.#unitsInUse.some(isCustomary)) return siUnit(own.dimension);
    return parseUnit(own.text.replace(/^in\b(?=$|\^)/, "ft"));
  }

  #value(value: Value | undefined, type: Type, unit?: Unit, isGiven = false): string {
    if (typeof value === "boolean") return textTex(value ? "yes" : "no");
    if (typeof value === "number") {
      const shown = unit ?? suitableUnit(type as NumberType, this.#unitsInUse);
      const number = inUnit(value, shown);
      const { decimalMark } = this;
      const isInFull =
        isGiven && (isWhole(number) || roundToFigures(number, FIGURES_OF_A_GIVEN) === number);
      return quantityTex(
        number,
        shown,
        isInFull ? { decimalMark } : resultStyle(number, decimalMark, this.figures),
      );
    }
    if (typeof value !== "object") return textTex(value ?? "");
    const items = Object.entries(value).map(([key, item]: [string, Value | undefined]) => {
      const tex = this.#value(item, memberType(type, key));
      return type.kind === "record" ? `${symbolTex(key)} = ${tex}` : tex;
    });
    return `[${items.join(",\\ ")}]`;
  }
}
