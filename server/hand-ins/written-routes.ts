import { studentIn, type ReviewedAnswer } from "../../src/course/hand-ins/review/answer-groups.js";
import { decide } from "../../src/course/hand-ins/review/decide.js";
import { attempt } from "../http/attempt.js";
import type { Problem } from "../http/problem.js";
import { namedAssignment } from "../pages/named.js";
import { get, post, type VisitBy } from "../route.js";
import { namedGroup, type NamedGroup } from "./group-page.js";

const ON_A_PAGE = 20;

/** By the student's key. */
type Refusals = ReadonlyMap<number, Problem>;

interface WrittenPage extends NamedGroup {
  readonly rows: readonly (ReviewedAnswer & {
    refusal?: string;
    typedPoints: string;
    typedComment: string;
  })[];
  readonly waiting: number;
  readonly marked: readonly ReviewedAnswer[];
}

async function writtenPage(visit: VisitBy<"staff">, refusals: Refusals = new Map()): Promise<void> {
  const group = await namedGroup(visit);
  const waiting = group.answers
    .filter(({ waits }) => waits)
    .sort((one, other) => Number(!one.typed) - Number(!other.typed));
  const refused = group.answers.filter(({ student }) => refusals.has(student.id));
  const shown = refused.length > 0 ? refused : group.isNarrowed ? group.answers : waiting;
  const rows = shown.slice(0, ON_A_PAGE).map((answer) => ({
    ...answer,
    refusal: refusals.get(answer.student.id)?.detail,
    typedPoints: visit.field(`points.${answer.student.id}`),
    typedComment: visit.field(`comment.${answer.student.id}`),
  }));
  visit.page("hand-ins/written", {
    ...{ ...group, rows },
    waiting: waiting.length,
    marked: group.isNarrowed ? [] : group.answers.filter(({ override }) => override),
  } satisfies WrittenPage);
}

/** Each answer is saved or refused by itself. One with both boxes empty is left for later. */
async function save(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const refusals = new Map<number, Problem>();
  let saved = 0;
  for (const version of visit.fields("answer")) {
    const student = studentIn(version);
    const points = visit.field(`points.${student}`).trim();
    const comment = visit.field(`comment.${student}`).trim();
    if (!points && !comment) continue;
    const problem = await attempt(() =>
      decide(visit.course, assignment, [version], { points, comment }, visit.act),
    );
    if (problem) refusals.set(student, problem);
    else saved += 1;
  }

  const [refused] = refusals.values();
  if (!refused) {
    const here = `${path}/written/${encodeURIComponent(visit.param("group"))}`;
    return visit.redirect(here, `Points were saved for ${saved} of the answers.`);
  }
  visit.res.status(refused.status);
  const others = saved > 0 ? " The others were." : "";
  visit.problem = { ...refused, detail: `The points below were not saved.${others}` };
  await writtenPage(visit, refusals);
}

const PATH = "/courses/:course/assignments/:assignment/written/:group";

export const routes = [
  get(PATH, "staff", (visit) => writtenPage(visit)),
  post(PATH, "staff", save),
];
