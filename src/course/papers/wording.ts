import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { DecimalMark } from "../../quantity/print-number.js";
import { presentQuestion } from "../../question/present/present.js";
import type { Solution, Statement } from "../../question/present/statement.js";
import { workOut } from "../../question/present/work-out.js";
import type { Question } from "../../question/question.js";
import type { Variant } from "../../question/variant.js";
import type { Assignment } from "../assignments/assignment.js";
import { countedParts, scaledParts, worthOf } from "../assignments/worth.js";
import type { Course } from "../course.js";
import { rubricOf } from "../grades/rubric.js";
import type { Version } from "../questions/versions.js";
import { driftOf } from "./drift.js";
import type { QuestionWork } from "./work.js";

/** What a student reads of one variant. It is stored as it was issued, so it never changes. */
export interface Wording {
  readonly statement: Statement;
  /** Missing where no solution can be written that agrees with the key. */
  readonly solution?: Solution;
  readonly decimalMark?: DecimalMark;
}

/** Where a picture's bytes are to be found: among the question's files, or here. */
type PictureLink = { readonly file: string } | { readonly base64: string };

const picturesByVersion = new WeakMap<Version, Map<string, Buffer>>();

export function writeWording(
  question: Question,
  variant: Variant,
  decimalMark?: DecimalMark,
): Wording {
  const statement = presentQuestion(question, variant, { decimalMark });
  return { statement, solution: workOut(question, variant, { decimalMark }), decimalMark };
}

/** The question's own text serves as the dictionary, as a statement mostly repeats it. */
export function packWording(wording: Wording, version: Version): string {
  const figures = [wording.statement, ...wording.statement.parts, wording.solution];
  const link = function (this: Record<string, unknown>, key: string, value: unknown): unknown {
    return key === "bytes" ? linkTo(this[key] as Uint8Array, version) : value;
  };
  const hasPicture = figures.some((holder) =>
    ["image", "gallery"].includes(holder?.figure?.kind ?? ""),
  );
  const text = JSON.stringify(wording, hasPicture ? link : undefined);
  return deflateRawSync(text, { dictionary: Buffer.from(version.source.text) }).toString("base64");
}

/** As it was issued. Only a change of the course's decimal mark has it written again. */
export function wordingOf({ decimalMark: mark }: Course, work: QuestionWork): Wording {
  if (work.wording === undefined) throw new Error("This work was read without its wording.");
  const decimalMark = mark ?? undefined;
  const issued = work.wording === null ? undefined : unpack(work.wording, work.version);
  if (issued && issued.decimalMark === decimalMark) return issued;
  const again = wordingNow(work, decimalMark);
  return again?.solution || !issued ? (again ?? apology(work)) : issued;
}

/** What this version of Gradeflux writes, as far as it still agrees with the stored key. */
export function wordingNow(work: QuestionWork, decimalMark?: DecimalMark): Wording | undefined {
  const { question, variant } = work;
  if (!question) return undefined;
  try {
    if (driftOf(work) === undefined) return writeWording(question, variant, decimalMark);
    return { statement: presentQuestion(question, variant, { decimalMark }), decimalMark };
  } catch {
    return undefined;
  }
}

/** With the assignment's points, and without the units where students must supply them. */
export function statementFor(
  assignment: Assignment,
  { questionId }: Pick<QuestionWork, "questionId">,
  { statement }: Wording,
): Statement {
  const parts = countedParts(statement.parts, worthOf(assignment, questionId)).map((part) =>
    part.type === "number" && assignment.rules.requireUnits ? { ...part, unit: "" } : part,
  );
  return { ...statement, parts };
}

/** With each rubric as this assignment has it. */
export function solutionFor(
  assignment: Assignment,
  work: QuestionWork,
  { solution }: Wording,
): Solution | undefined {
  if (!solution || !work.parts.some(({ type }) => type === "written")) return solution;
  const scaled = scaledParts(work.parts, worthOf(assignment, work.questionId).points);
  const parts = solution.parts.map((worked) => {
    const part = scaled.find(({ id }) => id === worked.id);
    const items = part ? rubricOf(assignment, work, part) : [];
    const rubric = items.map(({ text, points }) => ({ text, points }));
    return { ...worked, rubric: rubric.length > 0 ? rubric : undefined };
  });
  return { ...solution, parts };
}

function unpack(packed: string, version: Version): Wording {
  const dictionary = Buffer.from(version.source.text);
  const text = inflateRawSync(Buffer.from(packed, "base64"), { dictionary }).toString();
  const follow = (key: string, value: unknown): unknown =>
    key === "bytes" ? pictureAt(value as PictureLink, version) : value;
  return JSON.parse(text, text.includes('"bytes":') ? follow : undefined) as Wording;
}

function picturesOf(version: Version): Map<string, Buffer> {
  const files = Object.entries(version.source.images ?? {});
  const pictures =
    picturesByVersion.get(version) ??
    new Map(files.map(([file, base64]) => [file, Buffer.from(base64, "base64")]));
  picturesByVersion.set(version, pictures);
  return pictures;
}

function linkTo(bytes: Uint8Array, version: Version): PictureLink {
  const [file] = [...picturesOf(version)].find(([, picture]) => picture.equals(bytes)) ?? [];
  return file === undefined ? { base64: Buffer.from(bytes).toString("base64") } : { file };
}

function pictureAt(link: PictureLink, version: Version): Buffer | undefined {
  return "file" in link ? picturesOf(version).get(link.file) : Buffer.from(link.base64, "base64");
}

/** Stands in for a question of version 0.1 that stopped loading before its wording was stored. */
function apology({ version: { outline } }: QuestionWork): Wording {
  const text = "This question cannot be shown until your instructor has corrected it.";
  const parts = outline.parts.map(({ id, points }) => ({
    id,
    points,
    ask: "",
    type: "written" as const,
  }));
  return { statement: { title: outline.title, text, parts } };
}
