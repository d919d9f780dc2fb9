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
import { readRules, rulesShape } from "./rules.js";

const MOST_QUESTIONS = 200;

/** An assignment as its author wrote it, ready to publish. */
export interface Draft {
  readonly slug: string;
  readonly title: string;
  readonly kind: Kind;
  readonly slots: readonly Slot<QuestionSource>[];
  readonly rules: Rules;
  /** Warnings about the file, each with its place and remedy. */
  readonly notices?: string[];
}

const reference = z.string().trim().min(1);
const pickSchema = z.strictObject({
  pick: z.int().min(1),
  from: z.array(reference).min(1).max(MOST_QUESTIONS),
});
const assignmentSchema = z.strictObject({
  title: z.union([z.string().trim().min(1), z.number().transform(String)]),
  kind: z.enum(["homework", "exam", "practice"]).default("homework"),
  questions: z.array(z.unknown()).min(1).max(MOST_QUESTIONS),
  ...rulesShape,
});

export function assignmentSlug(file: string): string {
  return parse(file).name.normalize("NFC");
}

export function readAssignmentFile(file: string, timeZone: string): Draft {
  const yaml = new YamlFile(file, readTextFile(file));
  return readDraft(assignmentSlug(file), yaml, timeZone, (name) =>
    findCourseQuestion(name, dirname(file)),
  );
}

/** `find` gives the question that a name in the list stands for, or throws an InputError. */
export function readDraft(
  slug: string,
  yaml: YamlFile,
  timeZone: string,
  find: (reference: string) => QuestionSource,
): Draft {
  const { title, kind, questions, ...written } = yaml.parse(assignmentSchema);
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

  const slots = questions.map((entry, index): Slot<QuestionSource> => {
    const path = ["questions", index];
    if (typeof entry !== "object" || entry === null) {
      return { pick: 1, from: [source(yaml.parse(reference, entry, path), path)] };
    }
    const { pick, from } = yaml.parse(pickSchema, entry, path);
    if (pick > from.length) {
      const problem = `cannot pick ${pick} from ${from.length}`;
      yaml.fail([...path, "pick"], problem, "Pick fewer, or list more questions.");
    }
    return { pick, from: from.map((name, place) => source(name, [...path, "from", place])) };
  });
  const notices = cutTexts(yaml).map(({ message }) => message);
  return { slug, title, kind, slots, rules, ...(notices.length > 0 && { notices }) };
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
