import { markAnswers } from "../../../src/marking/mark.js";
import { drawn } from "../../question/sample.js";

/** Marks answers to one expression, whose symbols are all the givens unless `part` says otherwise. */
export function asking(answer, given, { part, ...rest } = {}) {
  const parts = [{ type: "expression", symbols: Object.keys(given), answer, ...part }];
  const { question, variant } = drawn({ given, parts, ...rest });
  const mark = (typed, options) => markAnswers(question, variant, { a: typed }, options).parts[0];
  return { question, variant, mark, verdict: (typed, options) => mark(typed, options).verdict };
}

/** Each typed text with its verdict, so that a failure names the text. */
export function verdictsOf({ verdict }, texts, options) {
  return Object.fromEntries(texts.map((typed) => [typed, verdict(typed, options)]));
}

export function all(texts, verdict) {
  return Object.fromEntries(texts.map((typed) => [typed, verdict]));
}
