import { checkSource } from "../../src/course/questions/check-question.js";
import { findQuestion } from "../../src/course/questions/question-files.js";
import { packagePath } from "../../src/package-path.js";
import { loadQuestion } from "../../src/question/read/load.js";

const sourceOf = (name) => findQuestion(packagePath(`test/fixtures/keys/${name}.yaml`));

export const fixture = (name) => loadQuestion(sourceOf(name));

/** The findings other than those about too little randomness, which small examples all have. */
export function findingsIn(source) {
  const ignored = ["few-variants", "neighbour", "copied-given"];
  return checkSource(typeof source === "string" ? sourceOf(source) : source, 200).findings.filter(
    ({ kind }) => !ignored.includes(kind),
  );
}
