import type { Assignment } from "../../src/course/assignments/assignment.js";
import type { Course } from "../../src/course/course.js";
import { feedbackPaper } from "../../src/course/grades/feedback.js";
import {
  answerGroups,
  type AnswerGroup,
  type ReviewedAnswer,
} from "../../src/course/hand-ins/review/answer-groups.js";
import { loadWork } from "../../src/course/papers/load-work.js";
import { NotFoundError } from "../../src/errors/refusals.js";
import type { PartStatement } from "../../src/question/present/statement.js";
import type { Markdown } from "../../src/question/template.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import type { VisitBy } from "../route.js";

/** A part as one student has it, with the model answer where the author wrote one. */
type Asked = Partial<PartStatement> & { readonly model?: Markdown | false };

export interface NamedGroup extends AnswerGroup, NamedAssignment {
  /** `?student=` has narrowed it to one student. */
  readonly isNarrowed: boolean;
  readonly size: number;
  readonly asked: Asked;
}

/** The answers that the address names as `:group`. */
export async function namedGroup(visit: VisitBy<"staff">): Promise<NamedGroup> {
  const { assignment, path } = await namedAssignment(visit);
  const id = visit.param("group");
  const group = (await answerGroups(visit.course, assignment)).find((each) => each.id === id);
  if (!group) throw new NotFoundError("No answer has this fault any more.");
  const own = group.answers.find(({ student }) => student.studentId === visit.query("student"));
  const first = own ?? group.first;
  return {
    ...{ assignment, path, id, first },
    answers: own ? [own] : group.answers,
    isNarrowed: own !== undefined,
    size: group.answers.length,
    asked: await askedOf(visit.course, assignment, first),
  };
}

/** The part as it stands on one student's paper, with its model answer. */
async function askedOf(
  course: Course,
  assignment: Assignment,
  { student, question, part }: ReviewedAnswer,
): Promise<Asked> {
  const [work] = await loadWork(course, assignment, { student: student.id });
  const questions = work?.questions.filter(({ number }) => number === question) ?? [];
  const [shown] = work ? feedbackPaper(course, assignment, { ...work, questions }).questions : [];
  const own = questions[0]?.question?.parts.find(({ id }) => id === part);
  const hasModel = own?.type === "written" && own.answer !== undefined;
  return {
    ...shown?.statement.parts.find(({ id }) => id === part),
    model: hasModel && shown?.solution?.parts.find(({ id }) => id === part)?.answer,
  };
}
