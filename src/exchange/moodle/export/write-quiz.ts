import type { Part } from "../../../question/question.js";
import type { Dealt, DealtSlot, Notify, Shown } from "../../lms/deal.js";
import { LmsHtml } from "../../lms/lms-html.js";
import { branch, leaf, XML_DECLARATION } from "../../lms/xml.js";
import { escapeOutsideGaps } from "../cloze-syntax.js";
import { choiceGap, numberGap, type Gap } from "./gaps.js";

const FILES = "@@PLUGINFILE@@";
const MULTIPLIERS = [1, 2, 4, 5, 10, 20, 100];
const LONGEST_NAME = 200;

/** Moodle XML, with a category for each question and a cloze question for each variant. */
export function writeMoodle(title: string, slots: readonly DealtSlot[], notify: Notify): Buffer {
  notify(
    "Moodle takes a bare number in the unit beside the gap: it reads no units, and carries no errors forward.",
  );
  notify(
    "The file fills a question bank. Add a random question from each category to a quiz, and set its dates and attempts there.",
  );
  const questions = slots.flatMap(({ number, pick, from }) => {
    const group = from.length > 1 ? [`${number}. Pick ${pick}`] : [];
    if (from.length > 1) {
      const repeats = pick > 1 ? " Moodle may then draw two variants of one question." : "";
      notify(`Draw ${pick} from the category "${group[0]}" with its subcategories.${repeats}`);
    }
    return from.flatMap((dealt) => [
      category([title, ...group, dealt.name]),
      ...variantsOf(dealt, notify),
    ]);
  });
  const pieces = [XML_DECLARATION, "<quiz>\n", ...questions, "</quiz>\n"];
  return Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
}

function category(names: readonly string[]): string {
  const path = names.map((name) =>
    name
      .slice(0, LONGEST_NAME)
      .replaceAll("/", "//")
      // Moodle would take a slash at either end for part of the separator.
      .replace(/^\/+|\/+$/g, ""),
  );
  const text = leaf("text", ["$course$", "top", ...path].join("/"));
  return branch("question", { type: "category" }, branch("category", {}, text));
}

function variantsOf(dealt: Dealt, notify: Notify): string[] {
  const { name, question, variants } = dealt;
  const marked = question.parts.filter(({ type }) => type === "number" || type === "choice");
  if (marked.length === 0) {
    notify(`${name}: this is an essay, to be marked by hand.`);
    const points = leaf("defaultgrade", totalOf(question.parts));
    const settings = points + leaf("responseformat", "editor");
    return variants.map((shown, index) => questionXml("essay", shown, index, [], settings));
  }

  const weigh = weigher(marked);
  const weight = marked.reduce((sum, part) => sum + weigh(part), 0);
  if (weight !== totalOf(marked)) {
    notify(`${name}: weights must be whole, so set its mark in the quiz to ${totalOf(marked)}.`);
  }
  const gaps = question.parts.map((part): Gap => {
    if (part.type === "number") return numberGap(dealt, part, weigh(part), notify);
    if (part.type === "choice") return choiceGap(dealt, part, weigh(part));
    notify(`${name}: part ${part.id} earns no points, because no gap takes ${part.type} answers.`);
    // Its words stay, since a later part may rest on them.
    return () => "<p><em>This part is not handed in here.</em></p>";
  });
  const settings = leaf("defaultgrade", weight);
  return variants.map((shown, index) => questionXml("cloze", shown, index, gaps, settings));
}

function totalOf(parts: readonly Part[]): number {
  return Number(parts.reduce((sum, { points }) => sum + points, 0).toFixed(6));
}

/** Whole numbers in the ratio of the points. */
function weigher(parts: readonly Part[]): (part: Part) => number {
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-4;
  // Scaled points, such as thirds of 10, are whole only as multiples of the smallest.
  const smallest = Math.min(...parts.map(({ points }) => points || Infinity));
  const candidates = [...MULTIPLIERS, ...[1, 2, 3, 4, 5].map((n) => n / smallest)];
  const times = candidates.find((n) => parts.every(({ points }) => isWhole(points * n))) ?? 1000;
  return ({ points }) => Math.round(points * times);
}

function questionXml(
  type: string,
  shown: Shown,
  index: number,
  gaps: readonly Gap[],
  settings: string,
): string {
  const { statement, solution } = shown;
  const name = `${statement.title.slice(0, LONGEST_NAME)}, variant ${index + 1}`;
  const text = (html: LmsHtml): string => {
    const parts = statement.parts.map(
      (part, place) => escapeOutsideGaps(html.ask(part)) + (gaps[place]?.(shown) ?? ""),
    );
    return [escapeOutsideGaps(html.problem(statement)), ...parts].join("\n");
  };
  return branch(
    "question",
    { type },
    branch("name", {}, leaf("text", name)),
    htmlField("questiontext", text),
    htmlField("generalfeedback", (html) => html.solution(solution)),
    settings,
    leaf("penalty", 0),
  );
}

/** Each field has its own files. */
function htmlField(name: string, write: (html: LmsHtml) => string): string {
  const html = new LmsHtml(FILES);
  const text = leaf("text", write(html));
  const files = [...html.files].map(([name, bytes]) =>
    leaf("file", Buffer.from(bytes).toString("base64"), { name, path: "/", encoding: "base64" }),
  );
  return branch(name, { format: "html" }, text, ...files);
}
