import { sameDimension } from "../../quantity/dimension.js";
import { unitText } from "../../quantity/print-unit.js";
import { unitIfAny } from "../../quantity/unit.js";
import { GRAVITY } from "../../solver/constants.js";
import type { Question } from "../question.js";
import { isInStatement, type Template } from "../template.js";
import { findingOf, type Finding } from "./finding.js";
import { decidingFormulas } from "./formulas.js";

const BARE_VALUE = /\{\{\s*number\s+([\p{L}\d_.]+)\s*\}\}\$?[ ~]?([\p{L}°µ][\p{L}\d/^]*)/gu;
const PERCENTAGE = /\{\{\s*(?:number\s+)?([\p{L}\d_.]+)\s*\}\}\$? ?\\?%/gu;
const STATED_GRAVITY = /(?<![\\\w])g\s*\$?\s*(?:=|≈|\\approx)\s*\$?\s*(\d+(?:\.\d+)?)/g;
/** In m/s², ft/s², cm/s² and in/s². */
const GRAVITIES = [1, 0.3048, 0.01, 0.0254].map((length) => GRAVITY / length);

/** Finds where the text tells students another value than the key uses. */
export function* contradictions(question: Question): Generator<Finding> {
  for (const template of question.templates.filter(isInStatement)) {
    yield* otherUnits(question, template);
    yield* otherGravity(question, template);
    yield* barePercentages(question, template);
  }
}

function* otherUnits({ yaml, units }: Question, { source, path }: Template): Generator<Finding> {
  for (const match of source.matchAll(BARE_VALUE)) {
    const { 0: written, 1: name = "", 2: word = "", index: start } = match;
    // "in" is more often a word than a unit.
    const [unit, stated] = [units.get(name), word === "in" ? undefined : unitIfAny(word)];
    if (!unit || !stated || !sameDimension(unit.dimension, stated.dimension)) continue;
    const isOtherScale = unit.temperature === "absolute" && unit.offset !== stated.offset;
    if (Math.abs(unit.factor / stated.factor - 1) < 1e-9 && !isOtherScale) continue;
    yield findingOf("warning", "misprint", {
      problem: `this prints the number of ${unitText(unit)}, but calls it ${word}`,
      remedy: `Write {{${name}}}, which prints its own unit, or change the unit of \`${name}\`.`,
      place: yaml.place(path, { start, end: start + written.length }),
    });
  }
}

function* otherGravity(question: Question, { source, path }: Template): Generator<Finding> {
  const isDefined = [...question.givens, ...question.steps].some(({ name }) => name === "g");
  if (isDefined || !decidingFormulas(question).some(({ uses }) => uses.includes("g"))) return;
  for (const { 0: written, 1: value = "", index: start } of source.matchAll(STATED_GRAVITY)) {
    if (GRAVITIES.some((gravity) => Math.abs(Number(value) / gravity - 1) < 0.007)) continue;
    yield findingOf("warning", "misprint", {
      problem: `the text says that g is ${value}, but the key uses ${GRAVITY} m/s²`,
      remedy: `Add a given such as \`g: ${value} m/s^2\`, and print it with {{g}}.`,
      place: question.yaml.place(path, { start, end: start + written.length }),
    });
  }
}

function* barePercentages(question: Question, { source, path }: Template): Generator<Finding> {
  for (const { 0: written, 1: name = "", index: start } of source.matchAll(PERCENTAGE)) {
    const isBare = question.givens.some(({ units }) => /^1?$/.test(units.get(name)?.text ?? "?"));
    const users = decidingFormulas(question).filter(({ uses }) => uses.includes(name));
    if (!isBare || users.every(({ text }) => /\b(?:100|0\.01)\b/.test(text))) continue;
    yield findingOf("warning", "misprint", {
      problem: `\`${name}\` is printed as a percentage, but the key takes it as a plain number`,
      remedy: 'Give it `unit: "%"`, and leave the sign out of the text.',
      place: question.yaml.place(path, { start, end: start + written.length }),
    });
  }
}
