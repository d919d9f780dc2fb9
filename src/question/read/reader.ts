import { InputError } from "../../errors/input-error.js";
import type { Scope } from "../../formula/check.js";
import { FormulaError, UnknownNameError } from "../../formula/formula-error.js";
import { compileFormula } from "../../formula/formula.js";
import { suggest } from "../../formula/suggest.js";
import { temperatureMismatch } from "../../formula/temperature.js";
import { describeType, typeOfUnit, type Type } from "../../formula/types.js";
import { sameDimension } from "../../quantity/dimension.js";
import { siUnit } from "../../quantity/print-unit.js";
import { parseUnit, UnitError, type Unit } from "../../quantity/unit.js";
import { typeAt } from "../draw/paths.js";
import type { PlacedFormula } from "../question.js";
import type { Template } from "../template.js";
import { compileTemplate } from "./compile-template.js";
import type { YamlFile } from "./yaml-file.js";
import type { YamlPath } from "./yaml-path.js";

const RESERVED = ["and", "or", "not", "true", "false"];
const MAX_NAMES = 300;

/** Reads the units, formulas and text of one question, knowing the names defined so far. */
export class Reader {
  readonly scope = new Map<string, Type>();
  readonly steps = new Map<string, PlacedFormula>();
  readonly templates: Template[] = [];

  constructor(
    readonly yaml: YamlFile,
    /** TeX by path, where the author has chosen it. */
    readonly symbols: ReadonlyMap<string, string> = new Map(),
  ) {}

  define(name: string, type: Type, path: YamlPath): void {
    this.checkName(name, path);
    if (this.scope.has(name)) this.failAtKey(path, `\`${name}\` is defined twice`, "Rename one.");
    if (this.scope.size >= MAX_NAMES) {
      this.failAtKey(path, "too many givens and steps", `The limit is ${MAX_NAMES}.`);
    }
    // A mistake or a typed answer may replace it, so its value is not known in advance.
    this.scope.set(name, type.kind === "number" ? { ...type, constant: undefined } : type);
  }

  checkName(name: string, path: YamlPath): void {
    if (/^\p{L}[\p{L}\d_]{0,39}$/u.test(name) && !RESERVED.includes(name)) return;
    const remedy = "Start with a letter, and use up to 40 letters, digits and _.";
    this.failAtKey(path, `\`${name}\` cannot be a name`, remedy);
  }

  /** The type of a given, a step or a cell such as `metal.k` that the author refers to. */
  known(name: string, path: YamlPath): Type {
    const type = typeAt(this.scope, name);
    return (
      type ?? this.failAtKey(path, `unknown name \`${name}\``, suggest(name, this.scope.keys()))
    );
  }

  unit(text: string | undefined, path: YamlPath): Unit {
    try {
      return parseUnit(text?.trim() || "1");
    } catch (error) {
      if (error instanceof UnitError) this.yaml.fail(path, error.message, error.remedy);
      throw error;
    }
  }

  /** `onUnknown` may refuse a name that is not in scope with a better message. */
  formula(
    text: string,
    path: YamlPath,
    scope: Scope = this.scope,
    onUnknown?: (name: string) => void,
  ): PlacedFormula {
    try {
      return { ...compileFormula(text, scope), path };
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      if (error instanceof UnknownNameError) onUnknown?.(error.unknown);
      return this.yaml.fail(path, error.message, error.remedy, error.span);
    }
  }

  condition(text: string, path: YamlPath): PlacedFormula {
    const formula = this.formula(text, path);
    if (formula.type.kind === "flag") return formula;
    const problem = `expected a condition, but this is ${describeType(formula.type)}`;
    return this.yaml.fail(path, problem, "Write a comparison, such as T_o < 60 [degC].");
  }

  /** Refuses a formula that cannot be stated in the unit. The unit is at `path`. */
  checkUnit({ text, type, path: at }: PlacedFormula, unit: Unit, path: YamlPath = at): void {
    const is = `\`${text}\` is ${describeType(type)}`;
    if (type.kind !== "number") this.yaml.fail(at, is, "Write a formula for a number here.");
    if (type.constant !== 0 && !sameDimension(type.dimension, unit.dimension)) {
      const but =
        unit.text === "1"
          ? "there is no unit"
          : `${unit.text} is ${describeType(typeOfUnit(unit))}`;
      const fitting = siUnit(type.dimension).text;
      const remedy = fitting === "1" ? "leave the unit out" : `use a unit such as ${fitting}`;
      this.yaml.fail(
        path,
        `the dimensions differ: ${is}, but ${but}`,
        `Correct the formula, or ${remedy}.`,
      );
    }
    const mismatch = temperatureMismatch(type, unit);
    if (mismatch) this.yaml.fail(path, ...mismatch);
  }

  text(text: string, path: YamlPath): Template {
    const template = compileTemplate(text, path, this);
    this.templates.push(template);
    return template;
  }

  optionalText(text: string | undefined, path: YamlPath): Template | undefined {
    return text === undefined ? undefined : this.text(text, path);
  }

  failAtKey(path: YamlPath, problem: string, remedy: string): never {
    throw new InputError(problem, remedy, this.yaml.placeOfKey(path));
  }
}
