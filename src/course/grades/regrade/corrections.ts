import type { QuestionSource } from "../../../question/question.js";
import { updateAssignment } from "../../../store/assignments.js";
import { pinsOf, type Assignment, type Slot } from "../../assignments/assignment.js";
import {
  awaitingRegrade,
  outdatedNotice,
  questionEdits,
  rememberRegrade,
  type FromFile,
} from "../../assignments/file-edits.js";
import { withVersions } from "../../assignments/pins.js";
import type { Act, Course } from "../../course.js";
import { questionVersions, saveQuestion } from "../../questions/library.js";
import { requireTypesetting } from "../../questions/typesetting.js";
import {
  loadedQuestion,
  newVersion,
  saveVersion,
  versionAt,
  versionHash,
} from "../../questions/versions.js";
import { editsAfter } from "./carry-ticks.js";
import type { Correction } from "./rework.js";

export interface Corrections {
  /** By the id under which the question is pinned. */
  readonly corrections: ReadonlyMap<string, Correction>;
  /** The assignment's questions at those versions. */
  readonly slots: readonly Slot[];
  readonly rubrics: Assignment["rubrics"];
  /** The hashes of the texts that were given, whether or not they differ from the issued ones. */
  readonly given: ReadonlyMap<string, string>;
  readonly notices: readonly string[];
}

/** Chooses the text by which each question is regraded: that among `sources`, or else the issued one. */
export async function correctionsOf(
  course: Course,
  assignment: Assignment,
  sources: readonly QuestionSource[],
  fromFile?: Pick<FromFile, "overwrite">,
): Promise<Corrections> {
  const corrections = new Map<string, Correction>();
  const given = new Map<string, string>();
  const notices: string[] = [];
  let { rubrics } = assignment;
  for (const { id, hash } of pinsOf(assignment.slots)) {
    const issued = await versionAt(course, hash);
    const source = sources.find((each) => each.id === issued.source.id) ?? issued.source;
    const written = { id, source, hash: source === issued.source ? hash : versionHash(source) };
    if (source !== issued.source) given.set(id, written.hash);
    const edits = fromFile && (await questionEdits(course, assignment, [written], fromFile));
    if (edits?.outdated.length) notices.push(outdatedNotice(id));
    if (edits?.contested.length)
      notices.push(`The file of ${id} replaces the correction that was made in the browser.`);
    const edited = written.hash !== hash && !edits?.outdated.length;
    const version = edited ? newVersion(source) : issued;
    if (edited) await requireTypesetting(loadedQuestion(version));
    corrections.set(id, { version, edited });
    const after = editsAfter(rubrics, id, issued.outline.parts, version.outline.parts);
    rubrics = after.rubrics;
    notices.push(...after.notices);
  }
  if (fromFile && ![...corrections.values()].some(({ edited }) => edited))
    notices.push(...(await awaitingRegrade(course, assignment)));
  const hashes = new Map([...corrections].map(([id, { version }]) => [id, version.hash]));
  return { corrections, slots: withVersions(assignment.slots, hashes), rubrics, given, notices };
}

/** Call it in the regrade's transaction. From here on, the assignment is graded by today's rules. */
export async function saveCorrections(
  course: Course,
  assignment: Assignment,
  { corrections, slots, rubrics, given }: Corrections,
  isFromFile: boolean,
  act: Act,
): Promise<void> {
  const edited = [...corrections].filter(([, correction]) => correction.edited);
  for (const [, { version }] of edited) {
    await saveVersion(course, version, act.now);
    // The file is now newer than what the editor has, so the editor must not offer that again.
    if (isFromFile && (await questionVersions(course, version.source.id)).length > 0)
      await saveQuestion(course, version.source, act);
  }
  await updateAssignment(course.db, assignment.id, {
    slots: JSON.stringify(slots),
    ...(rubrics.length < assignment.rubrics.length && { rubrics: JSON.stringify(rubrics) }),
    fromFile: isFromFile ? rememberRegrade(assignment, given) : assignment.fromFile,
    earlierRules: 0,
    differences: null,
  });
}
