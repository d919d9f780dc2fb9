import { createHash } from "node:crypto";
import type { Question, QuestionSource } from "../../question/question.js";
import { loadQuestion } from "../../question/read/load.js";
import { insertVersion, selectVersion } from "../../store/question-versions.js";
import type { Course } from "../course.js";

const MOST_KEPT = 500;

/** A hash names its content, so one cache serves every course and is never stale. */
const loaded = new Map<string, Question>();

export function versionHash({ id, text, images = {} }: QuestionSource): string {
  const content = [id, text.replaceAll("\r\n", "\n"), Object.entries(images).sort()];
  return createHash("sha256").update(JSON.stringify(content)).digest("base64url");
}

export async function saveVersion(course: Course, source: QuestionSource): Promise<string> {
  const hash = versionHash(source);
  const images = source.images ? JSON.stringify(source.images) : null;
  await insertVersion(course.db, { hash, questionId: source.id, text: source.text, images });
  return hash;
}

export async function sourceAt(course: Course, hash: string): Promise<QuestionSource> {
  const { questionId: id, text, images } = await selectVersion(course.db, hash);
  const source = { id, file: `${id}.yaml`, text };
  return images ? { ...source, images: JSON.parse(images) as Record<string, string> } : source;
}

export async function questionAt(course: Course, hash: string): Promise<Question> {
  const known = loaded.get(hash);
  if (known) return known;
  const question = loadQuestion(await sourceAt(course, hash));
  if (loaded.size >= MOST_KEPT) loaded.clear();
  loaded.set(hash, question);
  return question;
}
