import { sit } from "../../src/course/answering/sitting.js";
import {
  askForSecondLook,
  partInDoubt,
  withdrawSecondLook,
  type PartInDoubt,
  type PartSeen,
} from "../../src/course/second-looks/ask.js";
import { ownLooks, type OwnLook } from "../../src/course/second-looks/own-looks.js";
import { LONGEST_MESSAGE } from "../../src/course/second-looks/requests.js";
import { Refusal } from "../../src/errors/refusals.js";
import { assignmentPath } from "../answering/assignment-page.js";
import { get, post, type VisitBy } from "../route.js";

interface AskingPage {
  readonly title: string;
  readonly path: string;
  /** Undefined where the page only lists the student's requests. */
  readonly doubt?: PartInDoubt;
  readonly looks: readonly OwnLook[];
  readonly longest: number;
}

function partSeen(sent: (name: string) => string): PartSeen {
  return { variant: Number(sent("variant")), part: sent("part") };
}

async function askingPage(visit: VisitBy<"student">): Promise<void> {
  const { course, student, now } = visit;
  const sitting = await sit(course, student, visit.param("assignment"), now);
  const seen = partSeen((name) => visit.field(name) || visit.query(name));
  let doubt: PartInDoubt | undefined;
  try {
    doubt = seen.part ? partInDoubt(course, sitting, seen, now) : undefined;
  } catch (error) {
    // A form that was refused for this comes back all the same, with what was typed.
    if (!visit.problem || !(error instanceof Refusal)) throw error;
  }
  visit.page("second-looks/ask", {
    title: sitting.assignment.title,
    path: assignmentPath(sitting.assignment.slug),
    doubt,
    looks: await ownLooks(course, sitting),
    longest: LONGEST_MESSAGE,
  } satisfies AskingPage);
}

async function ask(visit: VisitBy<"student">): Promise<void> {
  const slug = visit.param("assignment");
  const asked = { ...partSeen((name) => visit.field(name)), reason: visit.field("reason") };
  await askForSecondLook(visit.course, visit.student, slug, asked, visit.now);
  visit.redirect(
    assignmentPath(slug) + visit.courseQuery,
    "Your request is with the teaching staff. Their reply will appear under the part.",
  );
}

async function withdraw(visit: VisitBy<"student">): Promise<void> {
  const [slug, id] = [visit.param("assignment"), Number(visit.param("request"))];
  await withdrawSecondLook(visit.course, visit.student, slug, id, visit.now);
  visit.redirect(assignmentPath(slug) + visit.courseQuery, "Your request is withdrawn.");
}

const PATH = "/assignments/:assignment/second-looks";

export const routes = [
  get(PATH, "student", askingPage),
  post(PATH, "student", ask, { retry: askingPage }),
  post(`${PATH}/:request/withdraw`, "student", withdraw, { retry: askingPage }),
];
