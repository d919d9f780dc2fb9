import { parseDocument } from "yaml";
import { InputError } from "../../errors/input-error.js";
import { unitIfAny, type Unit } from "../../quantity/unit.js";
import type { Part, Question, QuestionSource, RubricItem } from "../../question/question.js";
import { lettersFor } from "../../question/read/read-part.js";
import { total } from "../grades/total.js";

/** What grades and lists need of a question. It is stored, so that no later loader changes it. */
export interface QuestionOutline {
  readonly id: string;
  readonly title: string;
  readonly parts: readonly PartOutline[];
}

export interface PartOutline {
  readonly id: string;
  readonly type: Part["type"];
  readonly points: number;
  readonly attempts?: number;
  /** Of a number, as the author wrote it. */
  readonly unit?: string;
  readonly rubric?: readonly RubricItem[];
}

export function outlineOf({ id, title, parts }: Question): QuestionOutline {
  const outlined = (part: Part): PartOutline => {
    const { id, type, points, attempts } = part;
    return {
      id,
      type,
      points,
      attempts,
      unit: part.type === "number" ? part.unit.text : undefined,
      ...(part.type === "written" && part.rubric && { rubric: part.rubric }),
    };
  };
  return { id, title, parts: parts.map(outlined) };
}

/** Reads it straight from the YAML, for a question of version 0.1 that no longer loads. */
export function outlineFromText({
  id,
  text,
}: Pick<QuestionSource, "id" | "text">): QuestionOutline {
  const { title = id, parts } = Object(looseYaml(text)) as {
    title?: string;
    parts?: unknown;
  };
  const outlined = (written: unknown, index: number): PartOutline => {
    const part = Object(written) as Partial<PartOutline>;
    const type = part.type ?? ("options" in part ? "choice" : "number");
    return {
      id: String(part.id ?? lettersFor(index)),
      type,
      points: Number(part.points ?? 1),
      attempts: part.attempts ?? (type === "choice" ? 1 : undefined),
      unit: type === "number" ? String(part.unit ?? "1") : undefined,
    };
  };
  return { id, title: String(title), parts: Array.isArray(parts) ? parts.map(outlined) : [] };
}

/** Undefined where it cannot be read at all. */
export function looseYaml(text: string): unknown {
  try {
    return parseDocument(text).toJS();
  } catch {
    // Even a text with a broken alias must leave the lists of questions working.
    return undefined;
  }
}

/** The question with the points and attempts that were issued. It throws if its parts differ. */
export function asOutlined(question: Question, outline: QuestionOutline): Question {
  const shape = ({ parts }: QuestionOutline): string =>
    JSON.stringify(parts.map(({ id, type, unit }) => [id, type, unit]));
  if (shape(outlineOf(question)) !== shape(outline)) {
    throw new InputError("its parts are no longer read as they were issued", "", {
      file: question.source.file,
    });
  }
  const parts = question.parts.map((part, index) => {
    const { points, attempts } = outline.parts[index] ?? part;
    return { ...part, points, attempts };
  });
  return { ...question, parts };
}

export function pointsOf({ parts }: { readonly parts: readonly { points: number }[] }): number {
  return total(parts.map(({ points }) => points));
}

/** Undefined for a part that is no number, and for a unit that is no longer known. */
export function unitOf({ unit }: PartOutline): Unit | undefined {
  return unit === undefined ? undefined : unitIfAny(unit);
}
