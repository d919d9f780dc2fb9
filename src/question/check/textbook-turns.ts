import { countAngles, countOfUnit, NO_ANGLE, type AngleCount } from "../../formula/angles.js";
import {
  childrenOf,
  factorsOf,
  nodesIn,
  pathOf,
  termsOf,
  type Node,
} from "../../formula/syntax.js";
import {
  COUNT_FROM_TURNS,
  HERTZ_AS_ANGULAR,
  HERTZ_FROM_ROOT,
  PI_TWICE,
  TURNS_TWICE,
  type TurnDoubt,
} from "../../formula/turn-doubts.js";
import { sameDimension, type Dimension } from "../../quantity/dimension.js";
import { dimensionOf } from "../../quantity/si-units.js";
import type { Unit } from "../../quantity/unit.js";
import type { PlacedFormula, Question } from "../question.js";
import { isBareGiven, isFitted, statedUnit } from "./formulas.js";

const LENGTH = dimensionOf({ m: 1 });
const VOLUME = dimensionOf({ m: 3 });
const POWER = dimensionOf({ W: 1 });
/** A force times a length. An energy is mostly written in joules, or with the length first. */
const TORQUE = /^(?:[kM]?N|lbf|kip)[ *·]+(?:m|mm|ft|in)$/;
const OMEGA = /^(?:omega|ω)/;

/** Units cannot tell whether these well-known formulas count turns or radians, but their shape can. */
export function textbookDoubt(
  question: Question,
  formula: PlacedFormula,
  count: AngleCount,
): TurnDoubt | undefined {
  return (
    doubtInProducts(question, formula) ??
    doubtInTurnsAsked(question, formula, count) ??
    doubtInRoot(formula, count, statedUnit(question, formula)) ??
    doubtInShaft(question, formula, count)
  );
}

/** The textbook's 2πN and πDN. A π in an earlier step, such as that of an area, is no such sign. */
function doubtInProducts(question: Question, formula: PlacedFormula): TurnDoubt | undefined {
  const { units } = question;
  const countOf = (node: Node): AngleCount =>
    countAngles(node, formula, (path) =>
      units.has(path) ? countOfUnit(units.get(path)) : undefined,
    );
  // A function's argument and an exponent are each a formula of their own.
  const inner = nodesIn(formula.node).flatMap((node) => {
    if (node.kind === "binary") return node.operator === "^" ? node.right : [];
    return node.kind === "call" ? childrenOf(node) : [];
  });
  const counts = [formula.node, ...inner].flatMap(termsOf).map(countOf);
  if (counts.some((one) => one.revolutions * one.angle > 0 && one.revolutions * one.pi > 0))
    return PI_TWICE;
  const { angle, revolutions, pi } = countOf(formula.node);
  if (revolutions * angle <= 0) return undefined;
  // An engine or a pump sweeps a volume, or two strokes, in each turn and never in each radian.
  const factors = factorsOf(formula.node).flatMap(({ node, divides }) => (divides ? [] : node));
  const has = (dimension: Dimension): boolean =>
    factors.some((node) => {
      const unit = units.get(pathOf(node) ?? "");
      return unit !== undefined && sameDimension(unit.dimension, dimension);
    });
  const isDoubled = factors.some((node) => node.kind === "number" && node.value === 2);
  const isSwept = has(VOLUME) || (has(LENGTH) && isDoubled && factors.length === 3);
  // Coefficients of pumps, stirrers and propellers are defined with turns a second.
  const hasCoefficient = factors.some(
    (node) => isFitted(node) || isBareGiven(question, pathOf(node) ?? ""),
  );
  const isEmpirical = angle > 2 || (angle > 1 && hasCoefficient);
  return (isSwept || isEmpirical) && pi === 0 && angle > 0 ? COUNT_FROM_TURNS : undefined;
}

/** θ/2π counts turns, and stating it in rev divides by 2π again. */
function doubtInTurnsAsked(
  question: Question,
  formula: PlacedFormula,
  { angle }: AngleCount,
): TurnDoubt | undefined {
  const isInTurns = countOfUnit(statedUnit(question, formula)).revolutions > 0;
  return isInTurns && angle > 0 && ownPi(formula) < 0 ? TURNS_TWICE : undefined;
}

/** The power of π in the formula itself. That of a section, in an earlier step, converts nothing. */
function ownPi(formula: PlacedFormula): number {
  return countAngles(formula.node, formula, (path) => (path === "pi" ? undefined : NO_ANGLE)).pi;
}

/** √(k/m) and 1/√(LC), with nothing that turns radians into cycles. */
function doubtInRoot(
  { node }: PlacedFormula,
  { hertz, pi }: AngleCount,
  unit: Unit | undefined,
): TurnDoubt | undefined {
  const isInverse = node.kind === "binary" && node.operator === "/" && node.left.kind === "number";
  const root = isInverse ? node.right : node;
  const isRoot = root.kind === "call" && root.name === "sqrt";
  return isRoot && hertz === 0 && pi === 0 && countOfUnit(unit).hertz > 0
    ? HERTZ_FROM_ROOT
    : undefined;
}

/** P = Tω with the speed in hertz, and any other use of hertz for a value that is called omega. */
function doubtInShaft(
  question: Question,
  formula: PlacedFormula,
  { angle, hertz }: AngleCount,
): TurnDoubt | undefined {
  const stated = statedUnit(question, formula);
  if (!stated || formula.node.kind !== "binary" || angle !== 0 || ownPi(formula) !== 0)
    return undefined;
  const isInHertz = (unit?: Unit): boolean => countOfUnit(unit).hertz > 0;
  const units = [stated, ...formula.uses.map((path) => unitAskedOrGiven(question, path))];
  const isShaft =
    units.some(isInHertz) &&
    units.some((unit) => unit && TORQUE.test(unit.text)) &&
    units.some((unit) => unit && sameDimension(unit.dimension, POWER));
  const step = question.steps.find((one) => one.formula === formula);
  const isOmega =
    (isInHertz(stated) && hertz === 0 && OMEGA.test(step?.name ?? "")) ||
    (!isInHertz(stated) &&
      formula.uses.some((path) => OMEGA.test(path) && isInHertz(question.units.get(path))));
  return isShaft || isOmega ? HERTZ_AS_ANGULAR : undefined;
}

function unitAskedOrGiven(question: Question, path: string): Unit | undefined {
  const step = question.steps.find(({ name }) => name === path);
  return step ? statedUnit(question, step.formula) : question.units.get(path);
}
