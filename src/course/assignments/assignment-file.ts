import { dirname, parse } from "node:path";
import * as z from "zod";
import { InputError } from "../../errors/input-error.js";
import type { QuestionSource } from "../../question/question.js";
import { cutTexts } from "../../question/read/cut-text.js";
import { YamlFile } from "../../question/read/yaml-file.js";
import type { YamlPath } from "../../question/read/yaml-path.js";
import { findCourseQuestion } from "../questions/question-files.js";
import { readTextFile } from "../text-file.js";
import type { Kind, Rules, Slot } from "./assignment.js";
import type { ListedSource } from "./pins.js";
import { readRules, rulesShape } from "./rules.js";
import { MOST_POINTS } from "./worth.js";

const MOST_QUESTIONS = 200;

/** An assignment as its author wrote it, ready to publish. */
export interface AssignmentSource {
  readonly slug: string;
  readonly title: string;
  readonly kind: Kind;
  readonly slots: readonly Slot<ListedSource>[];
  readonly rules: Rules;
  /** It is stored and can be tried, but no student sees it. */
  readonly draft?: boolean;
  /** Warnings about the file, each with its place and remedy. */
  readonly notices?: string[];
}

const reference = z.string().trim().min(1);
const worthShape = {
  points: z.number().min(0).max(MOST_POINTS).optional(),
  grade: z.enum(["dropped", "full"]).optional(),
};
const questionSchema = z.strictObject({ question: reference, ...worthShape });
const pickSchema = z.strictObject({
  pick: z.int().min(1),
  from: z.array(z.unknown()).min(1).max(MOST_QUESTIONS),
  ...worthShape,
});
const assignmentSchema = z.strictObject({
  title: z.union([z.string().trim().min(1), z.number().transform(String)]),
  kind: z.enum(["homework", "exam", "practice"]).default("homework"),
  draft: z.boolean().optional(),
  questions: z.array(z.unknown()).min(1).max(MOST_QUESTIONS),
  ...rulesShape,
});

export function assignmentSlug(file: string): string {
  return parse(file).name.normalize("NFC");
}

export function readAssignmentFile(file: string, timeZone: string): AssignmentSource {
  const yaml = new YamlFile(file, readTextFile(file));
  return readAssignment(assignmentSlug(file), yaml, timeZone, (name) =>
    findCourseQuestion(name, dirname(file)),
  );
}

/** `find` gives the question that a name in the list stands for, or throws an InputError. */
export function readAssignment(
  slug: string,
  yaml: YamlFile,
  timeZone: string,
  find: (reference: string) => QuestionSource,
): AssignmentSource {
  const { title, kind, draft, questions, ...written } = yaml.parse(assignmentSchema);
  const rules = readRules(yaml, written, kind, timeZone);
  const seen = new Map<string, QuestionSource>();

  const source = (name: string, path: YamlPath): QuestionSource => {
    const found = placed(yaml, path, name, () => find(name));
    const namesake = seen.get(found.id) ?? found;
    if (namesake.text !== found.text) {
      const problem = `two different questions have the id "${found.id}"`;
      yaml.fail(path, problem, `Rename this file or ${namesake.file}.`);
    }
    seen.set(found.id, found);
    return found;
  };

  const pooled = (entry: unknown, path: YamlPath): ListedSource => {
    if (!isMapping(entry)) return source(yaml.parse(reference, entry, path), path);
    const { question, points, grade } = yaml.parse(questionSchema, entry, path);
    if (points !== undefined) {
      const problem = "the questions of a pick must be worth the same";
      yaml.fail([...path, "points"], problem, "Put `points` beside `pick`.");
    }
    return { ...source(question, [...path, "question"]), grade };
  };

  const slots = questions.map((entry, index): Slot<ListedSource> => {
    const path = ["questions", index];
    if (!isMapping(entry)) return { pick: 1, from: [pooled(entry, path)] };
    if (!("pick" in entry || "from" in entry)) {
      const { question, points, grade } = yaml.parse(questionSchema, entry, path);
      return { pick: 1, from: [{ ...source(question, [...path, "question"]), grade }], points };
    }
    const { pick, from, points, grade } = yaml.parse(pickSchema, entry, path);
    if (pick > from.length) {
      const problem = `cannot pick ${pick} from ${from.length}`;
      yaml.fail([...path, "pick"], problem, "Pick fewer, or list more questions.");
    }
    const pool = from.map((each, place) => pooled(each, [...path, "from", place]));
    return { pick, from: pool.map((each) => ({ ...each, grade: each.grade ?? grade })), points };
  });
  const notices = cutTexts(yaml).map(({ message }) => message);
  return { slug, title, kind, slots, rules, draft, ...(notices.length > 0 && { notices }) };
}

function isMapping(entry: unknown): entry is object {
  return typeof entry === "object" && entry !== null;
}

/** A question that cannot be found is a fault of the line that names it. */
function placed<T>(yaml: YamlFile, path: YamlPath, name: string, find: () => T): T {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof InputError) || error.place?.line !== undefined) throw error;
    const problem = error.problem.includes(name) ? error.problem : `${name}: ${error.problem}`;
    return yaml.fail(path, problem, error.remedy);
  }
}
