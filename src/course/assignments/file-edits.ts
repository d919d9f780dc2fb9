import { InputError } from "../../errors/input-error.js";
import type { QuestionSource } from "../../question/question.js";
import { hasVersion } from "../../store/question-versions.js";
import { auditLog } from "../audit.js";
import { ON_COMMAND_LINE, type Course } from "../course.js";
import { questionVersions } from "../questions/library.js";
import { QuestionResolver } from "../questions/resolver.js";
import type { Assignment, Slot } from "./assignment.js";
import { hashesIn, withVersions, type WrittenPin } from "./pins.js";
import { clashIn } from "./rules.js";
import { differsIn, keyName, settingText, SETUP_KEYS, type Setup, type SetupKey } from "./setup.js";
import { describeWorthChanges, mergeWorth } from "./worth-edits.js";

// The newer edit wins. An assignment remembers what its file last said, so that publishing the file
// again changes only what has been changed in the file.

export interface FromFile {
  /** When the file was last saved. It decides where version 0.1 left no record of the file. */
  readonly savedAt: number;
  /** The file wins in everything, even where only the browser has changed something. */
  readonly overwrite?: boolean;
}

export interface Merged {
  readonly setup: Setup;
  readonly notices: string[];
}

/** The assignment as it should be once the file is published. */
export async function mergeFile(
  course: Course,
  current: Assignment,
  file: Setup,
  from: FromFile,
): Promise<Merged> {
  const base =
    lastFile(current) ?? ((await isEditedSince(course, current, from.savedAt)) ? file : undefined);
  const text = (setup: Setup, key: SetupKey): string => settingText(setup, key, course.timeZone);
  const differing = SETUP_KEYS.filter((key) => differsIn(key, file, current));
  const kept = differing.filter((key) => base && !from.overwrite && !differsIn(key, base, file));
  const replaced = differing.filter(
    (key) => !kept.includes(key) && (!base || differsIn(key, base, current)),
  );
  const notices = [
    ...kept.map(
      (key) =>
        `Kept ${keyName(key)} as it was set in the browser: ${text(current, key)}. The file still says ${text(file, key)}; --overwrite would use that.`,
    ),
    ...replaced.map(
      (key) =>
        `The file replaces ${keyName(key)}${base ? ", which was set in the browser" : ""}: ${text(current, key)} becomes ${text(file, key)}.`,
    ),
  ];
  const listed = withKept(file, current, kept);
  const worth = mergeWorth(listed.slots, { file, current, base, overwrite: from.overwrite });
  const setup = { ...listed, slots: worth.slots };
  const fault = kept.length > 0 ? clashIn(setup.rules, setup.kind) : undefined;
  if (!fault) return { setup, notices: [...notices, ...worth.notices] };
  throw new InputError(
    `with what was set in the browser (${kept.map(keyName).join(", ")}), ${fault.problem}`,
    "Bring the file into line with it, or add --overwrite.",
  );
}

function withKept(file: Setup, current: Setup, kept: readonly SetupKey[]): Setup {
  const source = (key: SetupKey): Setup => (kept.includes(key) ? current : file);
  const ruleKeys = kept.filter(
    (key) => key !== "title" && key !== "kind" && key !== "slots" && key !== "draft",
  );
  const exact = (["due", "closes"] as const).filter((key) =>
    source(key).rules.toTheSecond?.includes(key),
  );
  const rules = {
    ...file.rules,
    ...Object.fromEntries(ruleKeys.map((key) => [key, current.rules[key]])),
    toTheSecond: exact.length > 0 ? exact : undefined,
  };
  return {
    title: source("title").title,
    kind: source("kind").kind,
    slots: source("slots").slots,
    stage: source("draft").stage,
    rules,
  };
}

/** How a file's questions stand to the issued ones. The lists hold the ids of pins. */
export interface QuestionEdits {
  /** Changed in the file since it was issued. */
  readonly edited: readonly string[];
  /** Those of them that were also corrected in the browser. */
  readonly contested: readonly string[];
  /** Corrected in the browser, while the file still has the old text. */
  readonly outdated: readonly string[];
}

export async function questionEdits(
  course: Course,
  current: Assignment,
  written: readonly WrittenPin[],
  { overwrite }: Pick<FromFile, "overwrite">,
): Promise<QuestionEdits> {
  const issued = hashesIn(current.slots);
  const base = hashesIn(lastFile(current)?.slots ?? []);
  const edits = { edited: [] as string[], contested: [] as string[], outdated: [] as string[] };
  for (const { id, hash, source } of written) {
    if ((issued.get(id) ?? hash) === hash) continue;
    const isFromBrowser = base.has(id)
      ? base.get(id) !== issued.get(id)
      : (await questionVersions(course, source.id)).some((saved) => saved.hash === issued.get(id));
    const isUnchanged = base.has(id)
      ? base.get(id) === hash
      : isFromBrowser && (await hasVersion(course.db, hash));
    edits[isUnchanged && !overwrite ? "outdated" : "edited"].push(id);
    if (isFromBrowser && edits.edited.includes(id)) edits.contested.push(id);
  }
  return edits;
}

/** For questions that an assignment has yet to issue: the browser's newer text, by the pin's id. */
export async function correctedInBrowser(
  course: Course,
  written: readonly WrittenPin[],
  { overwrite }: Pick<FromFile, "overwrite">,
): Promise<Map<string, QuestionSource>> {
  const corrected = new Map<string, QuestionSource>();
  if (overwrite || written.length === 0) return corrected;
  const resolver = await QuestionResolver.of(course);
  for (const { id, source } of written) {
    const newer = await resolver.correctionOf(source);
    if (newer) corrected.set(id, newer);
  }
  return corrected;
}

/** Tells of each issued question that has been corrected in the browser, but not yet regraded here. */
export async function awaitingRegrade(course: Course, assignment: Assignment): Promise<string[]> {
  const issued = await (await QuestionResolver.of(course)).issuedQuestions(assignment);
  return issued
    .filter(({ saved }) => saved)
    .map(
      ({ id }) =>
        `${id} has been edited in the browser, but ${assignment.title} still has the earlier text. To take the edit up, regrade it in the browser.`,
    );
}

/** For commands that read the file, but take the questions' worth from what was published. */
export function unpublishedWorth(current: Assignment, slots: readonly Slot[]): string[] {
  const base = lastFile(current) ?? current;
  const merged = mergeWorth(current.slots, { file: { slots }, current, base });
  if (describeWorthChanges(current, merged).length === 0) return [];
  return [
    "The file has `points` or a `grade` that are not in use yet. To apply them, run publish.",
  ];
}

/** What to remember of a file. An edit to a question stays new until a regrade has taken it up. */
export function rememberFile(
  current: Assignment | undefined,
  file: Setup,
  pending: readonly string[],
): string {
  const known = new Map([
    ...hashesIn(current?.slots ?? []),
    ...hashesIn((current && lastFile(current))?.slots ?? []),
  ]);
  const slots = withVersions(
    file.slots,
    new Map([...known].filter(([id]) => pending.includes(id))),
  );
  const { title, kind, rules, stage } = file;
  return JSON.stringify({ title, kind, rules, slots, ...(stage === "draft" && { stage }) });
}

/** After a regrade from the file, whose questions have these versions. */
export function rememberRegrade(
  current: Assignment,
  hashes: ReadonlyMap<string, string>,
): string | null {
  const base = lastFile(current);
  return base ? JSON.stringify({ ...base, slots: withVersions(base.slots, hashes) }) : null;
}

function lastFile({ fromFile }: Assignment): Setup | undefined {
  return fromFile === null ? undefined : (JSON.parse(fromFile) as Setup);
}

async function isEditedSince(course: Course, { id }: Assignment, time: number): Promise<boolean> {
  const [last, earlier] = await auditLog(course, { assignment: id, action: "publish", limit: 2 });
  return (
    earlier !== undefined &&
    last !== undefined &&
    last.at > time &&
    !last.author.endsWith(ON_COMMAND_LINE)
  );
}

export function outdatedNotice(id: string): string {
  return `Kept ${id} as it was corrected in the browser. Its file still has the earlier text: download the new one from Questions.`;
}
