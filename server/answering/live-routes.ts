import { z } from "zod";
import {
  isInTrouble,
  isWatchable,
  LIVE_STATES,
  recordPresence,
  watchExam,
  type LiveState,
  type LiveStudent,
} from "../../src/course/answering/live-exam.js";
import { byFamilyName } from "../../src/course/people/name-order.js";
import { MINUTE } from "../../src/course/times.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { pageOfRows, type Paging } from "../pages/student-list.js";
import { get, post, type VisitBy } from "../route.js";

const reportSchema = z.object({ report: z.enum(["fine", "stuck", "left"]) });

/** What each state that calls for a person means. */
const TROUBLES: Partial<Record<LiveState, string>> = {
  "not saving": "Their page reaches the server, but holds an answer that it could not save.",
  "out of touch":
    "Their page has been silent for over two minutes: it is offline, asleep or signed out. It keeps what they type, and sends it when it is back.",
  "page closed": "They closed or left the page without finishing. Their time runs on.",
};

interface LiveRow extends LiveStudent {
  readonly label: string;
  readonly isTrouble: boolean;
  readonly left?: string;
  readonly saved?: string;
}

interface LivePage extends NamedAssignment {
  readonly isWatchable: boolean;
  readonly now: number;
  readonly show: string;
  readonly total: number;
  readonly counts: readonly { state: LiveState; count: number; isTrouble: boolean }[];
  readonly troubles: readonly { label: string; meaning: string }[];
  readonly rows: readonly LiveRow[];
  readonly paging: Paging;
}

async function livePage(visit: VisitBy<"staff">): Promise<void> {
  const { course, now } = visit;
  const { assignment, path } = await namedAssignment(visit);
  const all = isWatchable(assignment) ? await watchExam(course, assignment, now) : [];
  const counts = LIVE_STATES.map((state) => ({
    state,
    count: all.filter((each) => each.state === state).length,
    isTrouble: isInTrouble(state),
  })).filter(({ count }) => count > 0);
  const show = visit.query("show");
  const rank = new Map(all.map(({ student, state }) => [student, LIVE_STATES.indexOf(state)]));
  const { items, paging } = pageOfRows(
    visit,
    all.filter(({ state }) => show === "" || state === show),
    (students) => byFamilyName(students).sort((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0)),
  );
  visit.page("answering/live", {
    ...{ assignment, path, now, show, counts, paging, total: all.length },
    isWatchable: isWatchable(assignment),
    troubles: counts.flatMap(({ state }) => {
      const meaning = TROUBLES[state];
      return meaning ? { label: labelOf(state), meaning } : [];
    }),
    rows: items.map((each) => ({
      ...each,
      label: labelOf(each.state),
      isTrouble: isInTrouble(each.state),
      left: each.ends === undefined ? undefined : spanText(each.ends - now),
      saved: each.lastSave === undefined ? undefined : `${spanText(now - each.lastSave)} ago`,
    })),
  } satisfies LivePage);
}

function labelOf(state: LiveState): string {
  return state.charAt(0).toUpperCase() + state.slice(1);
}

function spanText(ms: number): string {
  const minutes = Math.floor(ms / MINUTE);
  if (minutes < 1) return `${Math.max(0, Math.floor(ms / 1000))} s`;
  if (minutes < 180) return `${minutes} min`;
  const hours = Math.floor(minutes / 60);
  return hours < 48 ? `${hours} h` : `${Math.floor(hours / 24)} days`;
}

async function takeReport(visit: VisitBy<"student">): Promise<void> {
  const { course, student, now } = visit;
  const { report } = reportSchema.parse(visit.form);
  const ends = await recordPresence(course, student, visit.param("assignment"), report, now);
  visit.res.json({ ends });
}

export const routes = [
  get("/courses/:course/assignments/:assignment/live", "staff", livePage),
  post("/assignments/:assignment/presence", "student", takeReport),
];
