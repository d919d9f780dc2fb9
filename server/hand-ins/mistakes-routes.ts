import { groupBy } from "../../src/course/group-by.js";
import {
  answerGroups,
  type AnswerGroup,
  type ReviewedAnswer,
} from "../../src/course/hand-ins/review/answer-groups.js";
import { decide, type Decision } from "../../src/course/hand-ins/review/decide.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { get, post, type VisitBy } from "../route.js";
import { namedGroup, type NamedGroup } from "./group-page.js";

interface MistakesPage extends NamedAssignment {
  readonly questions: readonly { title: string; groups: (AnswerGroup & { decided: number })[] }[];
}

interface GroupPage extends NamedGroup {
  readonly rows: readonly (ReviewedAnswer & { ticked: boolean })[];
  readonly canReread: boolean;
  readonly back: string;
  readonly anyLate: boolean;
  readonly anyDecided: boolean;
}

async function mistakesPage(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const groups = (await answerGroups(visit.course, assignment)).map((group) => ({
    ...group,
    decided: group.answers.filter(({ override }) => override).length,
  }));
  const questions = [...groupBy(groups, ({ first }) => first.title)];
  visit.page("hand-ins/mistakes", {
    ...{ assignment, path },
    questions: questions.map(([title, own]) => ({ title, groups: own })),
  } satisfies MistakesPage);
}

function cameFrom(visit: VisitBy<"staff">): string {
  return visit.query("back") === "review" ? "review" : "mistakes";
}

async function groupPage(visit: VisitBy<"staff">): Promise<void> {
  const group = await namedGroup(visit);
  const { first, answers } = group;
  const isSingle = answers.length === 1;
  const posted = visit.problem && new Set(visit.fields("answer"));
  const rows = answers.map((answer) => ({
    ...answer,
    // Answers that nothing explains have nothing in common, and points once given were meant.
    ticked:
      posted?.has(answer.version) ??
      (isSingle || (first.kind !== "unexplained" && !answer.override)),
  }));
  visit.page("hand-ins/mistake", {
    ...{ ...group, rows },
    canReread: first.canReread && isSingle,
    back: cameFrom(visit),
    anyLate: answers.some(({ isLate }) => isLate),
    anyDecided: answers.some(({ override }) => override),
  } satisfies GroupPage);
}

function decisionIn(visit: VisitBy<"staff">): Decision {
  if (visit.field("decision") === "reading") return { meant: visit.field("meant") };
  if (visit.field("decision") === "undo") return { points: null, comment: "" };
  return { points: visit.field("points").trim(), comment: visit.field("comment") };
}

async function decideGroup(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const versions = visit.fields("answer");
  await decide(visit.course, assignment, versions, decisionIn(visit), visit.act);
  const whom = versions.length === 1 ? "one student" : `${versions.length} students`;
  visit.redirect(`${path}/${cameFrom(visit)}`, `Saved for ${whom}.`);
}

const PATH = "/courses/:course/assignments/:assignment/mistakes";

export const routes = [
  get(PATH, "staff", mistakesPage),
  get(`${PATH}/:group`, "staff", groupPage),
  post(`${PATH}/:group`, "staff", decideGroup, { retry: groupPage }),
];
