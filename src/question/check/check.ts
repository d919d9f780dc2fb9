import type { Question } from "../question.js";
import type { NumberKey } from "../variant.js";
import { doubts } from "./doubts.js";
import { countVariants, drawFindings, idleMistakes } from "./draws.js";
import { expressionFindings } from "./expressions.js";
import type { Report } from "./finding.js";
import { shownAnswers, unprintedGivens } from "./printing.js";
import { drawSample } from "./sample.js";
import { strayTex } from "./stray-tex.js";
import { typeAbsurdNumbers } from "./students/absurd-numbers.js";
import { copyNeighbour } from "./students/neighbour.js";
import { makeSlips } from "./students/one-slip.js";
import type { Marker } from "./students/simulation.js";
import { typesettingFindings, type Typesetter } from "./typesetting.js";

/** The real marker and typesetter, which live in the folders above this one. */
export interface CheckTools extends Typesetter {
  readonly mark: Marker;
}

/** Finds what is wrong or unfair in a question, over many variants. */
export function checkQuestion(question: Question, variants: number, tools: CheckTools): Report {
  const sample = drawSample(question, variants);
  const { kept, examples } = sample;
  const numeric = question.parts.filter((part) => part.type === "number");
  const neighbour = copyNeighbour(question, kept, tools.mark);
  const slips = makeSlips(question, kept, tools.mark);
  const absurd = typeAbsurdNumbers(question, kept, tools.mark);
  const findings = [
    ...unprintedGivens(question),
    ...expressionFindings(question, examples, tools),
    ...shownAnswers(question, examples),
    ...question.templates.flatMap((template) => strayTex(question, template)),
    ...doubts(question, examples),
    ...typesettingFindings(question, examples, tools),
    ...drawFindings(question, sample),
    ...idleMistakes(question, examples),
    ...[neighbour, slips, absurd].flatMap((student) => student.findings),
  ];
  const parts = numeric.map(({ id, unit }) => {
    const answers = kept
      .map(({ variant }) => (variant.keys[id] as NumberKey).answer)
      .sort((a, b) => a - b);
    return { id, unit: unit.text, min: answers[0] ?? NaN, max: answers.at(-1) ?? NaN };
  });
  return {
    id: question.id,
    file: question.source.file,
    findings,
    parts: kept.length > 0 ? parts : [],
    kept: kept.length / sample.draws,
    variants: countVariants(question, sample),
    neighbour: neighbour.figure,
    slips: slips.figure,
    absurd: absurd.figure,
  };
}
