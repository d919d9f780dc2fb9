import seedrandom from "seedrandom";
import { afterAll, describe, expect, it } from "vitest";
import { bankIds, findQuestion } from "../../../src/course/questions/question-files.js";
import { markAnswers } from "../../../src/marking/mark.js";
import { drawVariant } from "../../../src/question/draw/draw.js";
import { symbolOf } from "../../../src/question/present/notation.js";
import { plainTex, plainText } from "../../../src/question/present/plain-text.js";
import { workOut } from "../../../src/question/present/work-out.js";
import { loadQuestion } from "../../../src/question/read/load.js";
import { changesOf, formOf, MUTATIONS, REWRITES, textOf, valueOf } from "./forms.js";
import { asking } from "./sample.js";

const FORMS = Number(process.env.EXPRESSION_FORMS ?? 40);

const counts = { equal: 0 };
afterAll(() => process.env.EXPRESSION_FORMS && console.log(counts));

const questions = bankIds().map((id) => loadQuestion(findQuestion(id)));
const asked = questions.flatMap((question) =>
  question.parts.flatMap((part, index) =>
    part.type === "expression" ? [[question.id, question, part, index]] : [],
  ),
);

it("the bank has expressions", () => expect(asked.length).toBeGreaterThan(10));

describe.each(asked)("%s", (id, question, part, index) => {
  const random = seedrandom.alea(id);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const variants = ["1", "2", "3"].map((seed) => drawVariant(question, seed));
  const verdict = (typed) =>
    markAnswers(question, pick(variants), { [part.id]: typed }).parts[index].verdict;
  const key = formOf(part.answer.node);
  const shown = (name) => plainTex(symbolOf(question, name));
  const typed = (form) => textOf(form, pick([String, shown]), pick(["*", " ", "·"]));
  const rewritten = (form, times) =>
    times === 0 ? form : rewritten(pick(changesOf(form, REWRITES)) ?? form, times - 1);
  const some = (make) =>
    [...new Set(Array.from({ length: FORMS }, make).map(typed))].filter(
      ({ length }) => length <= 400,
    );

  it("the boxed answer is correct when typed back, as text or as TeX", () => {
    const { answer } = workOut(question, variants[0]).parts[index];
    const texts = [plainText(answer), answer, part.answer.text];
    expect(texts.map(verdict)).toEqual(["correct", "correct", "correct"]);
  });

  it("equal forms are correct", () => {
    const texts = some(() => rewritten(key, pick([1, 2, 3, 4])));
    counts.equal += texts.length;
    expect(texts.filter((text) => verdict(text) !== "correct")).toEqual([]);
  });

  it("unequal forms earn nothing", () => {
    // With every symbol near 1 no term is small, so plain arithmetic tells which forms differ.
    const points = [1, 2, 3].map(() =>
      Object.fromEntries([...part.symbols.keys()].map((name) => [name, 0.5 + random()])),
    );
    const differs = (form) =>
      points.some((at) => Math.abs(valueOf(form, at) / valueOf(key, at) - 1) > 1e-9);
    const swaps = [...part.symbols.keys()].map((name) => (f) => part.symbols.has(f) && name);
    const mutants = changesOf(key, [...MUTATIONS, ...swaps]).filter(differs);
    const texts = some(() => rewritten(pick(mutants), pick([0, 1, 2])));
    const verdicts = texts.map(verdict);
    for (const one of verdicts)
      counts[`unequal and ${one}`] = (counts[`unequal and ${one}`] ?? 0) + 1;
    expect(texts.filter((_, at) => verdicts[at] === "correct")).toEqual([]);
    // The rest have lost the answer's dimension, and are sent back.
    expect(verdicts.filter((one) => one === "wrong").length).toBeGreaterThan(texts.length / 4);
  });
});

it("every symbol of the bank can be typed as it is shown", () => {
  const symbols = new Set(
    questions.flatMap((question) =>
      [...question.units.keys()].map((path) => symbolOf(question, path)),
    ),
  );
  const refused = [...symbols].filter((tex) => {
    const { verdict } = asking("2 * own", { own: 2 }, { symbols: { own: tex } });
    return [plainTex(tex), tex].some((text) => verdict(`2 ${text}`) !== "correct");
  });
  counts.symbols = symbols.size;
  expect(refused).toEqual([]);
});
