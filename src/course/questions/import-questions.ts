import type { Imported } from "../../exchange/moodle/import/imported.js";
import { readMoodle, type LeftOut } from "../../exchange/moodle/import/read-quiz.js";
import { writeQuestion } from "../../exchange/moodle/import/write-question.js";
import type { Finding } from "../../question/check/finding.js";
import { BrokenRule } from "../../question/draw/broken-rule.js";
import { tryDraw } from "../../question/draw/draw.js";
import { unfairness } from "../../question/draw/fairness.js";
import type { QuestionSource } from "../../question/question.js";
import { loadQuestion } from "../../question/read/load.js";
import { checkSource } from "./check-question.js";

export interface ImportedQuestion {
  readonly source: QuestionSource;
  /** Moodle's name for each question that went into it. */
  readonly names: readonly string[];
  readonly notices: readonly string[];
  /** The same text is there already, under this id. */
  readonly isKnown: boolean;
}

export interface QuestionImport {
  readonly questions: readonly ImportedQuestion[];
  readonly leftOut: readonly LeftOut[];
}

export interface QuestionImportOptions {
  /** Returns the text of an existing question with this id. An import never replaces one. */
  readonly existing: (id: string) => string | undefined;
  readonly onProgress?: (done: number, total: number) => void;
}

type Checked = Pick<ImportedQuestion, "source" | "notices"> & { readonly fault?: Finding };

const CHECKED_VARIANTS = 200;
const LONGEST_ID = 60;

/** The questions of a Moodle XML file that pass `check`, each under an id of its own. */
export function importMoodle(
  bytes: Buffer,
  file: string,
  options: QuestionImportOptions,
): QuestionImport {
  const { read, leftOut } = readMoodle(bytes, file);
  const questions = new Map<string, ImportedQuestion>();
  read.forEach((imported, index) => {
    options.onProgress?.(index, read.length);
    const { names, title } = imported;
    const { source, notices, fault } = convert(imported);
    if (fault) {
      leftOut.push(...names.map((name) => ({ name, reason: `it fails check: ${fault.problem}` })));
      return;
    }
    const ids = idsFor(title, (id) => questions.has(id));
    const wanted = ids.next().value;
    let id = wanted;
    while ((options.existing(id) ?? source.text) !== source.text) id = ids.next().value;
    const renamed = id === wanted ? [] : [`another question is called ${wanted}, and was kept`];
    questions.set(id, {
      source: { ...source, id, file: `${id}.yaml` },
      names,
      notices: [...renamed, ...notices, ...undrawnRows(source)],
      isKnown: options.existing(id) !== undefined,
    });
  });
  return { questions: [...questions.values()], leftOut };
}

export function importSummary({ questions, leftOut }: QuestionImport): string {
  const taken = questions.flatMap(({ names }) => names).length;
  const folded = taken === questions.length ? "" : `, as ${questions.length} with stored rows`;
  return `Imported ${taken} question${taken === 1 ? "" : "s"}${folded}; ${leftOut.length} left out.`;
}

/** Feedback that shows the answer, or that does not typeset, is no reason to lose a question. */
function convert(imported: Imported): Checked {
  const whole = checked(imported);
  if (!whole.fault) return whole;
  const bare = checked(withoutFeedback(imported));
  const notice = `its feedback is left out, because it fails check: ${whole.fault.problem}`;
  return { ...bare, notices: [...bare.notices, notice] };
}

function checked(imported: Imported): Checked {
  const { text, pictures, notices } = writeQuestion(imported);
  const images = pictures.map(
    ({ name, bytes }) => [name, Buffer.from(bytes).toString("base64")] as const,
  );
  const source = {
    ...{ id: "imported", file: "imported.yaml", text },
    ...(images.length > 0 && { images: Object.fromEntries(images) }),
  };
  const { findings } = checkSource(source, CHECKED_VARIANTS);
  return { source, notices, fault: findings.find(({ severity }) => severity === "error") };
}

function withoutFeedback(imported: Imported): Imported {
  const silent = <T extends readonly object[]>(items: T): T =>
    items.map((item) => ({ ...item, say: "" })) as readonly object[] as T;
  const parts = imported.parts.map((part) => {
    if (part.type === "number") return { ...part, answers: silent(part.answers) };
    return part.type === "choice" ? { ...part, options: silent(part.options) } : part;
  });
  return { ...imported, parts, solution: "", solutionPictures: [] };
}

/** Stored rows stay in the file, but one that breaks a rule of the draw reaches no student. */
function undrawnRows(source: QuestionSource): string[] {
  const question = loadQuestion(source);
  const rows = question.givens.flatMap(({ options }) => ("from" in options ? [] : options));
  const byProblem = new Map<string, number[]>();
  rows.forEach((row, index) => {
    const draw = tryDraw(question, () => 0, row);
    const [rule] = draw instanceof BrokenRule ? [draw] : unfairness(draw);
    if (!rule) return;
    const { problem } = rule.toInputError(question);
    byProblem.set(problem, [...(byProblem.get(problem) ?? []), index + 1]);
  });
  return [...byProblem].map(
    ([problem, numbers]) => `no student will get row ${numbers.join(", ")}: ${problem}`,
  );
}

/** Ids that are safe as file names on any system: `pin-fin`, `pin-fin-2`… */
function* idsFor(title: string, isUsed: (id: string) => boolean): Generator<string, never> {
  const letters = title
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize()
    .toLowerCase();
  const words = [...letters.replace(/[^\p{L}\p{N}]+/gu, "-")].slice(0, LONGEST_ID).join("");
  const stem = (words.replace(/^-|-$/g, "") || "question").replace(
    /^(con|prn|aux|nul|com\d|lpt\d)$/,
    "$1-question",
  );
  for (let use = 1; ; use++) {
    const id = use === 1 ? stem : `${stem}-${use}`;
    if (!isUsed(id)) yield id;
  }
}
