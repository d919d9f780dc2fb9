import {
  lookUnderReview,
  replyToSecondLook,
  type LookUnderReview,
} from "../../src/course/second-looks/reply.js";
import { LONGEST_MESSAGE } from "../../src/course/second-looks/requests.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { get, post, type VisitBy } from "../route.js";

type ReplyPage = NamedAssignment & LookUnderReview & { readonly longest: number };

async function replyPage(visit: VisitBy<"staff">): Promise<void> {
  const named = await namedAssignment(visit);
  const id = Number(visit.param("request"));
  visit.page("second-looks/reply", {
    ...named,
    ...(await lookUnderReview(visit.course, named.assignment, id, visit.now)),
    longest: LONGEST_MESSAGE,
  } satisfies ReplyPage);
}

async function reply(visit: VisitBy<"staff">): Promise<void> {
  const { assignment, path } = await namedAssignment(visit);
  const sent = {
    text: visit.field("reply"),
    points: visit.field("points"),
    version: visit.field("version"),
  };
  await replyToSecondLook(
    visit.course,
    assignment,
    Number(visit.param("request")),
    sent,
    visit.act,
  );
  visit.redirect(`${path}/review`, "Your reply is sent.");
}

const PATH = "/courses/:course/assignments/:assignment/review/second-looks/:request";

export const routes = [
  get(PATH, "staff", replyPage),
  post(PATH, "staff", reply, { retry: replyPage }),
];
