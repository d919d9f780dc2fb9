import { createHash } from "node:crypto";
import { InputError } from "../../errors/input-error.js";
import type { Question, QuestionSource } from "../../question/question.js";
import { loadQuestion } from "../../question/read/load.js";
import { insertVersion, selectVersion } from "../../store/question-versions.js";
import type { QuestionVersionTable } from "../../store/schema.js";
import type { Course } from "../course.js";
import { asOutlined, outlineFromText, outlineOf, type QuestionOutline } from "./outline.js";

/** A question's text at one hash, and what this version of Gradeflux makes of it. */
export interface Version {
  readonly hash: string;
  readonly source: QuestionSource;
  readonly outline: QuestionOutline;
  /** Undefined where the text no longer loads. `fault` then says why. */
  readonly question?: Question;
  readonly fault?: string;
}

const MOST_KEPT = 500;

/** A hash names its content, so one cache serves every course and is never stale. */
const loaded = new Map<string, Version>();

export function versionHash({ id, text, images = {} }: QuestionSource): string {
  const content = [id, text.replaceAll("\r\n", "\n"), Object.entries(images).sort()];
  return createHash("sha256").update(JSON.stringify(content)).digest("base64url");
}

/** Loads a text that may not be stored yet. It throws an InputError if the text is at fault. */
export function newVersion(source: QuestionSource): Version & { readonly question: Question } {
  const question = loadQuestion(source);
  return { hash: versionHash(source), source, outline: outlineOf(question), question };
}

export async function saveVersion(
  course: Course,
  { hash, source, outline }: Version,
  now: number,
): Promise<void> {
  const images = source.images ? JSON.stringify(source.images) : null;
  await insertVersion(course.db, {
    hash,
    questionId: source.id,
    text: source.text,
    images,
    outline: JSON.stringify(outline),
    storedAt: now,
  });
}

export async function sourceAt(course: Course, hash: string): Promise<QuestionSource> {
  return sourceIn(await selectVersion(course.db, hash));
}

/** It never throws for a text that no longer loads, so that one such question spoils no page. */
export async function versionAt(course: Course, hash: string): Promise<Version> {
  const known = loaded.get(hash);
  if (known) return known;
  const version = versionIn(await selectVersion(course.db, hash));
  if (loaded.size >= MOST_KEPT) loaded.clear();
  loaded.set(hash, version);
  return version;
}

export async function outlineAt(course: Course, hash: string): Promise<QuestionOutline> {
  return (await versionAt(course, hash)).outline;
}

/** For work that cannot be done without the question's formulas. */
export function loadedQuestion({ question, source, fault }: Version): Question {
  if (question) return question;
  throw new InputError(
    `the question ${source.id} no longer loads: ${fault}`,
    "Correct it, then regrade the assignment.",
  );
}

function versionIn(row: QuestionVersionTable): Version {
  const source = sourceIn(row);
  const stored = row.outline === null ? undefined : (JSON.parse(row.outline) as QuestionOutline);
  try {
    const question = loadQuestion(source);
    const outline = stored ?? outlineOf(question);
    return { hash: row.hash, source, outline, question: asOutlined(question, outline) };
  } catch (error) {
    return {
      hash: row.hash,
      source,
      outline: stored ?? outlineFromText(source),
      fault: faultOf(error),
    };
  }
}

export function faultOf(error: unknown): string {
  return error instanceof InputError ? error.problem : (error as Error).message;
}

function sourceIn({ questionId: id, text, images }: QuestionVersionTable): QuestionSource {
  const source = { id, file: `${id}.yaml`, text };
  return images ? { ...source, images: JSON.parse(images) as Record<string, string> } : source;
}
