import { checkSource } from "../../src/course/questions/check-question.js";
import type { Report } from "../../src/question/check/finding.js";
import type { QuestionSource } from "../../src/question/question.js";

export default function checkQuestion(source: QuestionSource): Report {
  return checkSource(source);
}
