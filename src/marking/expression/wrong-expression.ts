import { numberOrNaN } from "../../formula/evaluate.js";
import type { Formula } from "../../formula/formula.js";
import { replaceNodes, withTree } from "../../formula/replace-nodes.js";
import type { Node } from "../../formula/syntax.js";
import { isTemperature } from "../../formula/temperature.js";
import { binary } from "../../formula/typed/function-names.js";
import { nearPoints } from "../../question/draw/comparison-points.js";
import type { Run } from "../../question/draw/run.js";
import type { ExpressionPart } from "../../question/question.js";
import { suitableUnit } from "../../question/read/printing-units.js";
import { isAbsurdValue } from "../carry/absurd.js";
import { findUses, isEqual } from "./find-uses.js";

/** How much of a derivation a formula shows. A `slight` one has at most half of the key's symbols. */
export type Substance = "none" | "slight" | "full";

/** A student's wrong answer to an expression, which later parts may be worked from. */
export class WrongExpression {
  #substance?: Substance;
  readonly #worked = new Map<Formula, Formula>();

  constructor(
    private readonly run: Run,
    readonly part: ExpressionPart,
    readonly typed: Formula,
    substance?: Substance,
  ) {
    this.#substance = substance;
  }

  get substance(): Substance {
    return (this.#substance ??= substanceOf(this.run, this.part, this.typed));
  }

  /** The same, worked out in °C or °F. Undefined where none of its symbols is on such a scale. */
  get onScale(): WrongExpression | undefined {
    const { run, part, typed } = this;
    const zeroOf = (name: string): number => run.question.units.get(name)?.offset ?? 0;
    const zero = typed.uses.map(zeroOf).find(Boolean);
    if (!zero) return undefined;
    const moved = (node: Node, by: number): Node =>
      binary("+", node, { kind: "number", value: by, start: node.start, end: node.end });
    const tree = replaceNodes(typed.node, (node) =>
      node.kind === "name" && zeroOf(node.name) ? moved(node, -zero) : undefined,
    );
    const whole = isTemperature(part.answer.type) ? moved(tree, zero) : tree;
    return new WrongExpression(run, part, withTree(typed, whole), this.substance);
  }

  /**
   * A formula as this student would work it, with their expression wherever it uses the right one.
   * It is returned as it is where there is no such place, or their value there is absurd.
   */
  workedInto<Kind extends Formula>(formula: Kind): Kind {
    if (this.substance === "none") return formula;
    if (!this.#worked.has(formula)) this.#worked.set(formula, this.#rewrite(formula));
    return this.#worked.get(formula) as Kind;
  }

  #rewrite(formula: Formula): Formula {
    const own = new Map<Node, Node>();
    for (const [node, apply] of findUses(this.run, this.part, formula)) {
      const tree = apply(this.typed.node);
      const type = formula.types.get(node);
      const [value, right] = [numberOrNaN(tree, this.run.si), numberOrNaN(node, this.run.si)];
      if (type?.kind !== "number" || isAbsurdValue(value, right, suitableUnit(type, [])))
        return formula;
      own.set(node, tree);
    }
    if (own.size === 0) return formula;
    return withTree(
      formula,
      replaceNodes(formula.node, (node) => own.get(node)),
    );
  }
}

/** It is judged by what the formula does, so that `L + 0*k` is no more than `L`. */
export function substanceOf(run: Run, part: ExpressionPart, typed: Formula): Substance {
  const at = nearPoints(run, part).find((one) => Number.isFinite(numberOrNaN(typed.node, one)));
  if (!at) return "none";
  const value = numberOrNaN(typed.node, at);
  const symbols = [...part.symbols].map(([name, { isWhole }]) => {
    const own = at.get(name) as number;
    const moved = new Map(at).set(name, isWhole ? own + 1 : own * 0.9);
    const matters = ({ node }: Formula): boolean => {
      const before = numberOrNaN(node, at);
      return before !== 0 && !(Math.abs(numberOrNaN(node, moved) / before - 1) < 1e-13);
    };
    return {
      isAll: isEqual(Math.abs(value), Math.abs(own)),
      inTyped: matters(typed),
      inKey: matters(part.answer),
    };
  });
  const kept = symbols.filter(({ inTyped, inKey }) => inTyped && inKey).length;
  if (kept === 0 || symbols.some(({ isAll }) => isAll)) return "none";
  return 2 * kept > symbols.filter(({ inKey }) => inKey).length ? "full" : "slight";
}
