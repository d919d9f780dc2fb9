// The three questions of the simulated term: their text, and their answers worked out by hand.

export type QuestionId = "heaters" | "tank" | "lamp";

/** All that an instructor may correct in a question. */
export interface Edition {
  /** The name of a step or limit that this edition has otherwise, which changes the key. */
  slip: "none" | "first" | "second";
  /** Of part a. */
  points: number;
  range: keyof typeof RANGES;
  /** By how many places a choice's options are rotated. */
  turn: number;
}

export const RANGES = { narrow: [21, 59], wide: [21, 99], moved: [41, 99] };
export const FIRST_EDITION: Edition = { slip: "none", points: 2, range: "narrow", turn: 0 };
export const OPTIONS = ["Shallow", "Deep", "Empty"];

/** A number in watts, an option's words or a written text. Undefined cannot be read. */
export type Value = number | string | undefined;

interface Question {
  parts: Record<string, "number" | "choice" | "written">;
  text(edition: Edition): string;
  /** `givens` are the numbers that the statement prints, in its order. */
  key(edition: Edition, givens: number[], part: string, from?: Value): Value;
}

const factor = ({ slip }: Edition, where: Edition["slip"]) => (slip === where ? 2 : 1);
const limit = ({ slip }: Edition) => ({ none: 45.5, first: 30.5, second: 55.5 })[slip];
const range = ({ range }: Edition) => `from: ${RANGES[range][0]}, to: ${RANGES[range][1]}, step: 1`;

export const QUESTIONS: Record<QuestionId, Question> = {
  heaters: {
    parts: { a: "number", b: "number" },
    text: (edition) => `
title: Heaters
given:
  V: { ${range(edition)}, unit: V }
  I: { from: 11, to: 19, step: 1, unit: A }
  n: { from: 3, to: 9, step: 1 }
steps:
  P: ${factor(edition, "first")} * V * I
  total: ${factor(edition, "second")} * P * n
text: At {{V}} a heater draws {{I}}. There are {{n}} of them.
parts:
  - { ask: Find the power of one., answer: P, unit: W, tolerance: 0.4 W, points: ${edition.points} }
  - { ask: Find the power of all., answer: total, unit: W, tolerance: 0.4 W, points: 3 }
`,
    key(edition, [V, I, n], part, from) {
      const one = factor(edition, "first") * V * I;
      return part === "a" ? one : factor(edition, "second") * Number(from ?? one) * n;
    },
  },

  tank: {
    parts: { a: "choice", b: "written" },
    text(edition) {
      const options = [
        `{ text: Shallow, right: "h < ${limit(edition)} [m]" }`,
        `{ text: Deep, right: "h > ${limit(edition)} [m]" }`,
        "{ text: Empty }",
      ];
      const turned = options.map((_, index) => options[(index + edition.turn) % 3]);
      return `
title: Tank
given:
  h: { ${range(edition)}, unit: m }
text: The water in a tank stands at {{h}}.
parts:
  - { type: choice, ask: What is it?, points: ${edition.points}, options: [${turned.join(", ")}] }
  - { type: written, ask: Say why., points: 3 }
`;
    },
    key: (edition, [h], part) =>
      part === "a" ? (h < limit(edition) ? "Shallow" : "Deep") : undefined,
  },

  // It has one set of numbers only, so nobody can be given others.
  lamp: {
    parts: { a: "number" },
    text: (edition) => `
title: Lamp
given: { V: 230 V, I: 2 A }
steps:
  P: ${factor(edition, "first") * factor(edition, "second") ** 2} * V * I
text: At {{V}} a lamp draws {{I}}.
parts:
  - { ask: Find its power., answer: P, unit: W, tolerance: 0.4 W, points: ${edition.points} }
`,
    key: (edition, [V, I]) => factor(edition, "first") * factor(edition, "second") ** 2 * V * I,
  },
};

export const partsOf = (id: QuestionId) => Object.keys(QUESTIONS[id].parts);
export const worth = (edition: Edition, part: string) => (part === "a" ? edition.points : 3);

/** Whether an edition could have drawn these numbers. */
export function couldDraw(id: QuestionId, { range }: Edition, [first]: number[]) {
  return id === "lamp" || (first >= RANGES[range][0] && first <= RANGES[range][1]);
}

export function sourceOf(id: QuestionId, edition: Edition) {
  return { id, file: `${id}.yaml`, text: QUESTIONS[id].text(edition) };
}
