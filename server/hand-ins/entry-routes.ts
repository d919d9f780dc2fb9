import type { EntryPaper } from "../../src/course/hand-ins/entry/entry-paper.js";
import { enterAnswer, openPaper } from "../../src/course/hand-ins/entry/paper-entry.js";
import { tieSpare } from "../../src/course/papers/spares.js";
import { enrolledStudent } from "../../src/course/people/roster.js";
import { attempt } from "../http/attempt.js";
import type { Problem } from "../http/problem.js";
import { frameOf } from "../pages/frame.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { renderTemplate } from "../pages/templates.js";
import { get, post, type VisitBy } from "../route.js";
import {
  changedText,
  entryForm,
  labelAfter,
  OWNER,
  type EntryForm,
  type Unsaved,
} from "./entry-form.js";

interface EntryPage extends NamedAssignment {
  readonly paper?: EntryForm;
  readonly code: string;
}

async function show(visit: VisitBy<"staff">, open?: EntryPaper, unsaved?: Unsaved): Promise<void> {
  const paper = open && entryForm(open, visit.query("at"), unsaved);
  const data = { ...(await namedAssignment(visit)), paper };
  if (!paper || !visit.wantsJson) {
    return visit.page("hand-ins/entry", {
      ...data,
      code: open ? "" : visit.query("code"),
    } satisfies EntryPage);
  }
  visit.res.json({ html: renderTemplate("hand-ins/entry-paper", data, frameOf(visit)) });
}

async function entryPage(visit: VisitBy<"staff">): Promise<void> {
  const { assignment } = await namedAssignment(visit);
  const code = visit.query("code").trim();
  await show(visit, code ? await openPaper(visit.course, assignment, code) : undefined);
}

/** Each box is saved or refused by itself, and one that is refused keeps its text. */
async function save(visit: VisitBy<"staff">): Promise<void> {
  const { course, act } = visit;
  const { assignment, path } = await namedAssignment(visit);
  const { code, parts } = await openPaper(course, assignment, visit.field("code"));
  const changed: string[] = [];
  const unsaved = new Map<string, Problem & { typed: string }>();
  async function saveBox(label: string, store: (typed: string) => Promise<unknown>): Promise<void> {
    const typed = changedText(visit, label);
    if (typed === undefined) return;
    changed.push(label);
    const problem = await attempt(() => store(typed));
    if (problem) unsaved.set(label, { ...problem, typed });
  }

  await saveBox(OWNER, async (studentId) =>
    tieSpare(course, assignment, code, await enrolledStudent(course, studentId), act),
  );
  for (const { label, question, part } of parts) {
    const entry = { code, question, part, version: visit.field(`version.${label}`) };
    await saveBox(label, (typed) => enterAnswer(course, assignment, { ...entry, typed }, act));
  }

  const paper = await openPaper(course, assignment, code);
  if (visit.wantsJson) return show(visit, paper, unsaved);
  const [refused] = unsaved.values();
  if (!refused) {
    const query = new URLSearchParams({ code, at: labelAfter(paper, changed) });
    return visit.redirect(`${path}/entry?${query.toString()}`);
  }
  visit.res.status(refused.status);
  await show(visit, paper, unsaved);
}

const PATH = "/courses/:course/assignments/:assignment/entry";

export const routes = [
  get(PATH, "staff", entryPage, { retry: (visit) => show(visit) }),
  post(PATH, "staff", save),
];
