import seedrandom from "seedrandom";
import { simulatedAnswers } from "../../src/course/demo/simulated-answers.js";
import { furtherKeys } from "../../src/course/grades/statistics/key-pool.js";
import { findQuestion } from "../../src/course/questions/question-files.js";
import { markAnswers } from "../../src/marking/mark.js";
import { drawVariant } from "../../src/question/draw/draw.js";
import { solveVariant } from "../../src/question/draw/solve.js";
import { loadQuestion } from "../../src/question/read/load.js";

export const QUESTIONS = [
  "conduction/brick-wall",
  "conduction/furnace-hearth",
  "conduction/cable-rating",
  "heat-exchangers/fouled-cooler-tube",
].map((id) => loadQuestion(findQuestion(id)));

const pools = new Map();

/** The product's own further variants, drawn once for all classes. */
export function moreKeys(question) {
  if (!pools.has(question)) pools.set(question, furtherKeys(question));
  return pools.get(question);
}

export function rightAnswers({ keys }, factor = 1) {
  const numeric = Object.entries(keys).filter(([, key]) => key.type === "number");
  return Object.fromEntries(numeric.map(([id, key]) => [id, (key.answer * factor).toPrecision(3)]));
}

/**
 * Besides listed mistakes, arithmetic slips and carried errors, a student may misread one given as
 * another value in its range. That leads exactly to a key that a classmate could have.
 */
function honestAttempt(question, variant, care, random) {
  if (random() < 0.05) return rightAnswers(variant, [2, 0.5, -1, 1000][Math.floor(4 * random())]);
  const worked = random() < 0.2 ? misread(question, variant, random) : variant;
  return simulatedAnswers(question, worked, { care, random });
}

function misread(question, variant, random) {
  const names = Object.keys(variant.given);
  const name = names[Math.floor(random() * names.length)];
  const { given } = drawVariant(question, String(random()));
  try {
    return solveVariant(question, { ...variant.given, [name]: given[name] });
  } catch {
    return variant;
  }
}

/** Students s0, s1… with up to three attempts. `instead` may replace a student's attempts. */
export function simulatedClass(seed, size, { questions = QUESTIONS, instead } = {}) {
  const variantOf = (student, question) =>
    drawVariant(question, `${seed} ${student} ${question.id}`);
  return Array.from({ length: size }, (_, student) => {
    const random = seedrandom(`work ${seed} ${student}`);
    const care = 0.3 + 0.67 * random();
    const worked = questions.map((question, index) => {
      const variant = variantOf(student, question);
      const attempts =
        instead?.(student, index + 1, (other) => variantOf(other, question)) ??
        Array.from({ length: 1 + Math.floor(3 * random()) }, () =>
          honestAttempt(question, variant, care, random),
        );
      const marked = attempts.map((typed) => markAnswers(question, variant, typed).parts);
      const parts = question.parts.map((part, place) => ({
        part,
        key: variant.keys[part.id],
        points: Math.max(...marked.map((marks) => marks[place].points)),
        marks: marked.map((marks) => marks[place]).filter(({ verdict }) => verdict !== "blank"),
      }));
      return { id: question.id, number: index + 1, question, parts };
    });
    const name = `Student ${student}`;
    return { student: { studentId: `s${student}`, name }, counts: true, questions: worked };
  });
}
