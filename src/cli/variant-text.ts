import { rubricLines } from "../document/pages/points.js";
import { plainTex, plainText } from "../question/present/plain-text.js";
import { presentQuestion } from "../question/present/present.js";
import type { PartStatement, WorkedStep } from "../question/present/statement.js";
import { workOut } from "../question/present/work-out.js";
import type { Question } from "../question/question.js";
import type { Variant } from "../question/variant.js";

const INDENT = "    ";

export function statementText(question: Question, variant: Variant): string {
  const { title, text, figure, parts } = presentQuestion(question, variant);
  const blocks = [
    title,
    plainText(text),
    figure && `[Figure: ${plainText(figure.alt)}]`,
    ...parts.map(partText),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function partText(part: PartStatement): string {
  const terms = [`${part.points} ${part.points === 1 ? "point" : "points"}`];
  const lines = [plainText(part.ask)];
  if (part.figure) lines.push(`[Figure: ${plainText(part.figure.alt)}]`);
  if (part.type === "number") terms.push(...(part.unit ? [`in ${part.unit}`] : []), part.tolerance);
  if (part.type === "expression")
    terms.push(`in terms of ${part.symbols.map(({ name }) => name).join(", ")}`);
  if (part.type === "choice")
    lines.push(...part.options.map(({ id, text }) => `${id}. ${plainText(text)}`));
  return underPart(part.id, [...lines, `[${terms.join(", ")}]`]);
}

export function solutionText(question: Question, variant: Variant): string {
  const parts = workOut(question, variant).parts.map((part) => {
    const { id, steps, say, answer, mistakes } = part;
    const rubric = rubricLines(part.rubric).map((line) => `Rubric: ${line}`);
    const closing = [say, answer && `Answer: ${answer}`, ...rubric, ...mistakes].flatMap(
      (line) => line || [],
    );
    return underPart(id, [...steps.flatMap(stepLines), ...closing.map(plainText)]);
  });
  return `Solution\n\n${parts.join("\n\n")}\n`;
}

function stepLines({ say, relations, symbol, equals }: WorkedStep): string[] {
  return [
    ...(say ? [plainText(say)] : []),
    ...relations.map(
      ({ title, tex, inputs }) =>
        `${title}: ${plainTex(tex)}${inputs ? `, ${plainText(inputs)}` : ""}`,
    ),
    `  ${[symbol, ...equals].map(plainTex).join(" = ")}`,
  ];
}

function underPart(id: string, lines: readonly string[]): string {
  return `(${id}) ${lines.join("\n").replaceAll("\n", `\n${INDENT}`)}`;
}
