import { studentIn, type ReviewedAnswer } from "../../src/course/hand-ins/review/answer-groups.js";
import { decide, type Decision } from "../../src/course/hand-ins/review/decide.js";
import { writtenAnswers, writtenParts } from "../../src/course/hand-ins/written/written-parts.js";
import { writtenWork, type WrittenWork } from "../../src/course/hand-ins/written/written-work.js";
import { InputError } from "../../src/errors/input-error.js";
import { attempt } from "../http/attempt.js";
import type { Problem } from "../http/problem.js";
import { namedAssignment } from "../pages/named.js";
import { get, post, type VisitBy } from "../route.js";
import {
  answerPage,
  answerPath,
  namedPart,
  nextAnswer,
  progressOf,
  typedMark,
  type NamedPart,
  type Progress,
} from "./written-page.js";

const ON_A_PAGE = 20;

/** By the student's key. */
type Refusals = ReadonlyMap<number, Problem>;

interface PartPage extends NamedPart {
  readonly asked?: WrittenWork["asked"];
  readonly progress: Progress;
  /** The address of the first answer to mark. */
  readonly start?: string;
  /** Those that wait although there is nothing in them. */
  readonly blanks: readonly ReviewedAnswer[];
  /** Answers that are typed or on paper, to be given plain points several at a time. */
  readonly rows: readonly (ReviewedAnswer & {
    refusal?: string;
    typedPoints: string;
    typedComment: string;
  })[];
  readonly answers: readonly ReviewedAnswer[];
}

async function listParts(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const all = await writtenParts(visit.course, assignment);
  const answers = all.length > 0 ? await writtenAnswers(visit.course, assignment, all) : [];
  const parts = all.map((part) => ({
    ...part,
    progress: progressOf(answers.filter(({ group }) => group === part.id)),
  }));
  visit.page("hand-ins/written-parts", { assignment, path, parts });
}

async function partPage(visit: VisitBy<"staff">, refusals: Refusals = new Map()): Promise<void> {
  const named = await namedPart(visit);
  const { assignment, written, here } = named;
  const answers = await writtenAnswers(visit.course, assignment, [written]);
  const waiting = answers.filter(({ waits }) => waits);
  const refused = answers.filter(({ student }) => refusals.has(student.id));
  const plain = waiting.filter(({ isBlank, files, rubric }) => !isBlank && !files[0] && !rubric[0]);
  const rows = (refused.length > 0 ? refused : plain).slice(0, ON_A_PAGE).map((answer) => {
    const { points, comment } = typedMark(visit, answer);
    const refusal = refusals.get(answer.student.id)?.detail;
    return { ...answer, refusal, typedPoints: points, typedComment: comment };
  });
  const first = waiting[0] ?? answers[0];
  visit.page("hand-ins/written", {
    ...{ ...named, rows, answers },
    asked: first && (await writtenWork(visit.course, assignment, first)).asked,
    progress: progressOf(answers),
    start: first && answerPath(here, first),
    blanks: waiting.filter(({ isBlank }) => isBlank),
  } satisfies PartPage);
}

/** Each answer is saved or refused by itself. One with both boxes empty is left for later. */
async function saveSeveral(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, here } = await namedPart(visit);
  const refusals = new Map<number, Problem>();
  let saved = 0;
  for (const version of visit.fields("answer")) {
    const id = studentIn(version);
    const { points, comment } = typedMark(visit, { student: { id } });
    if (!points && !comment) continue;
    const problem = await attempt(() =>
      decide(visit.course, assignment, [version], { points, comment }, visit.act),
    );
    if (problem) refusals.set(id, problem);
    else saved += 1;
  }

  const [refused] = refusals.values();
  if (!refused) return visit.redirect(here, `Points were saved for ${saved} of the answers.`);
  visit.res.status(refused.status);
  const others = saved > 0 ? " The others were." : "";
  visit.problem = { ...refused, detail: `The points below were not saved.${others}` };
  await partPage(visit, refusals);
}

async function saveOne(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, written, here } = await namedPart(visit);
  const [version, studentId] = [visit.field("answer"), visit.query("student")];
  const decision = decisionIn(visit, studentIn(version));
  await decide(visit.course, assignment, [version], decision, visit.act);

  const answers = await writtenAnswers(visit.course, assignment, [written]);
  const own = answers.find(({ student }) => student.studentId === studentId);
  if (visit.field("undo"))
    return visit.redirect(own ? answerPath(here, own) : here, "The mark is taken back.");
  const next = nextAnswer(answers, studentId, visit.field("again") !== "");
  const [points, max] = [own?.points ?? 0, own?.max ?? 0].map((each) => Number(each.toFixed(2)));
  const notice = own && `Saved: ${own.student.name} has ${points} of ${max}.`;
  visit.redirect(next ? answerPath(here, next, studentId) : here, notice);
}

function decisionIn(visit: VisitBy<"staff">, id: number): Decision {
  if (visit.field("undo")) return { points: null, comment: "" };
  const { ticked, points, comment } = typedMark(visit, { student: { id } });
  if (points && ticked.length > 0)
    throw new InputError(
      "this has both ticks and points",
      "Empty the points, or untick the items.",
    );
  return points ? { points, comment } : { items: ticked, comment };
}

/** The form names each answer as it was listed, so one that has been written since is not hit. */
async function zeroBlanks(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, here } = await namedPart(visit);
  const decision = { points: "0", comment: "Nothing was handed in for this part." };
  await decide(visit.course, assignment, visit.fields("answer"), decision, visit.act);
  visit.redirect(here, "The blank answers have 0 points.");
}

const ASSIGNMENT = "/courses/:course/assignments/:assignment";
const PATH = `${ASSIGNMENT}/written/:group`;

function show(visit: VisitBy<"staff">): Promise<void> {
  return visit.query("student") ? answerPage(visit) : partPage(visit);
}

export const routes = [
  get(`${ASSIGNMENT}/by-hand`, "staff", listParts),
  get(PATH, "staff", show),
  post(PATH, "staff", (visit) => (visit.query("student") ? saveOne : saveSeveral)(visit), {
    retry: show,
  }),
  post(`${PATH}/blanks`, "staff", zeroBlanks, { retry: show }),
];
