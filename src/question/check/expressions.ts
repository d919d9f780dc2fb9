import { countOfUnit } from "../../formula/angles.js";
import { headOf, nodesIn, type Node } from "../../formula/syntax.js";
import { plainFormula } from "../../formula/typed/plain-formula.js";
import { endsOf, formsOf, spellingOf } from "../../formula/typed/spelling.js";
import { DIMENSIONLESS, sameDimension } from "../../quantity/dimension.js";
import { unitText } from "../../quantity/print-unit.js";
import type { Solved } from "../draw/solve.js";
import { answerTex } from "../present/expression-tex.js";
import { texIn } from "../present/find-math.js";
import { plainTex } from "../present/plain-text.js";
import type { ExpressionPart, Question } from "../question.js";
import { isInStatement } from "../template.js";
import type { Variant } from "../variant.js";
import { findingOf, type Finding } from "./finding.js";

interface ExpressionMarker {
  mark(
    variant: Variant,
    typed: Record<string, string>,
  ): { parts: readonly { id: string; points: number }[] };
}

const TYPED_BACK_VARIANTS = 5;

/** A student must be able to tell what each symbol means, and to type the answer. */
export function* expressionFindings(
  question: Question,
  examples: readonly Solved[],
  marker: ExpressionMarker,
): Generator<Finding> {
  for (const part of question.parts) {
    if (part.type !== "expression") continue;
    yield* unnamedSymbols(question, part);
    yield* numbersOutsideSI(question, part);
    yield* symbolsInTurns(question, part);
    yield* untypableAnswer(question, part, examples.slice(0, TYPED_BACK_VARIANTS), marker);
  }
}

/** The only length can be told to be L, but nothing says which of two numbers is c. */
function* unnamedSymbols(question: Question, part: ExpressionPart): Generator<Finding> {
  const written = writtenLetters(question);
  const unnamed = [...part.symbols].filter(
    ([name, { tex }]) =>
      question.printed.has(name) && part.answer.uses.includes(name) && !isNamed(name, tex, written),
  );
  const dimensions = unnamed.map(([name]) => question.units.get(name)?.dimension ?? DIMENSIONLESS);
  const names = unnamed
    .filter((_, index) => {
      const own = dimensions[index] ?? DIMENSIONLESS;
      return [DIMENSIONLESS, ...dimensions].filter((one) => sameDimension(one, own)).length > 1;
    })
    .map(([name]) => `\`${name}\``);
  if (names.length === 0) return;
  const [are, values] = names.length > 1 ? ["are", "their values"] : ["is", "its value"];
  yield findingOf("warning", "expression", {
    problem: `${new Intl.ListFormat("en").format(names)} ${are} never shown: students see only ${values}`,
    remedy: "Name each in the text, or leave it out of `symbols`, so that it stands for its value.",
    place: question.yaml.place([...part.path, "symbols"]),
  });
}

/** The formulas of the statement, and its single words, without the values in them. */
function writtenLetters({ templates }: Question): { formulas: string[]; words: Set<string> } {
  const sources = templates
    .filter(isInStatement)
    .map(({ source }) => source.replace(/\{\{[^{}]*\}\}/g, " 0 "));
  const formulas = sources.flatMap(texIn).map(({ tex }) => plainFormula(tex));
  // The article is no symbol, unless it stands before an equals sign.
  const prose = sources.join(" ").replace(/\b[aA] (?!=)/g, "");
  return { formulas, words: new Set(prose.match(/[\p{L}\d_]+/gu)) };
}

function isNamed(name: string, tex: string, written: ReturnType<typeof writtenLetters>): boolean {
  const forms = [name, ...formsOf(tex)];
  if (forms.some((form) => written.words.has(form))) return true;
  const spellings = forms.map((form) => spellingOf(form, "full"));
  return written.formulas.some((formula) => {
    const text = formula.replace(/\b(?:arc)?(?:sin|cos|tan|cot|sec|ln|log|exp|min|max)h?\b/g, "");
    return [...text].some((_, at) =>
      spellings.some(
        (one) => text[at - 1] !== "_" && endsOf(one, text, at).some((end) => text[end] !== "_"),
      ),
    );
  });
}

function* numbersOutsideSI(question: Question, part: ExpressionPart): Generator<Finding> {
  const says = [question.text, part.ask].some(({ source }) => /\bSI\b/.test(source));
  for (const path of says ? [] : part.numbers.keys()) {
    const unit = question.units.get(path);
    const isPrinted = question.printed.has(path) || question.printed.has(headOf(path));
    if (!unit || !isPrinted || (unit.factor === 1 && unit.offset === 0)) continue;
    if (sameDimension(unit.dimension, DIMENSIONLESS)) continue;
    yield findingOf("warning", "expression", {
      problem: `\`${path}\` is printed in ${unitText(unit)}, but in a formula its number must be in SI`,
      remedy: "List it under `symbols`, or tell students to use SI units.",
      place: question.yaml.place(part.answer.path),
    });
  }
}

/** Students would write 2πN/60, which is not the same function as N. */
function* symbolsInTurns(question: Question, part: ExpressionPart): Generator<Finding> {
  const converts = (node: Node): boolean => node.kind === "number" && [30, 60].includes(node.value);
  if (nodesIn(part.answer.node).some(converts)) return;
  for (const name of part.symbols.keys()) {
    const unit = question.units.get(name);
    if (!unit || !part.answer.uses.includes(name) || countOfUnit(unit).revolutions === 0) continue;
    yield findingOf("warning", "expression", {
      problem: `\`${name}\` is given in ${unitText(unit)}, but in this formula it counts radians`,
      remedy: `List a step such as \`omega: { is: ${name}, unit: rad/s }\` in its place.`,
      place: question.yaml.place([...part.path, "symbols"]),
    });
  }
}

function* untypableAnswer(
  question: Question,
  part: ExpressionPart,
  examples: readonly Solved[],
  marker: ExpressionMarker,
): Generator<Finding> {
  for (const { run, variant } of examples) {
    const boxed = plainTex(answerTex(run, part));
    const mark = marker.mark(variant, { [part.id]: boxed }).parts.find(({ id }) => id === part.id);
    if (mark && mark.points >= part.points) continue;
    yield findingOf("warning", "expression", {
      problem: `the answer is printed as ${boxed}, which is not marked correct when typed`,
      remedy: "Write it without relations, `root` or `if`, and give each symbol a look of its own.",
      place: question.yaml.place(part.answer.path),
    });
    return;
  }
}
