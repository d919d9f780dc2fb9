import { getAssignment } from "../../src/course/assignments/assignment.js";
import { LISTED } from "../../src/course/assignments/arrange.js";
import { outlookOf } from "../../src/course/assignments/outlook.js";
import { requireAsPreviewed } from "../../src/course/grades/preview.js";
import { startJob } from "../jobs/start-job.js";
import { coursePath } from "../pages/frame.js";
import { namedAssignment } from "../pages/named.js";
import { post, type VisitBy } from "../route.js";
import { draftPage } from "./draft-page.js";
import type publishTask from "./publish-task.js";

/** It publishes only what the draft's page showed. */
async function publishDraft(visit: VisitBy<"instructor">): Promise<void> {
  const { assignment: draft, path } = await namedAssignment(visit, LISTED);
  if (draft.stage === "live") return visit.redirect(path, "It is already published.");
  const { source, token } = await outlookOf(visit.course, draft, visit.now);
  requireAsPreviewed({ expect: visit.field("expect") }, token);
  const next = coursePath(visit.course, "assignments", source.slug);
  await startJob<typeof publishTask>(
    visit,
    "assignments/publish",
    { source, replaces: draft.slug, previewPage: `${next}/edit/preview` },
    { title: `Publishing ${source.title}`, back: path, next },
  );
}

async function pageAgain(visit: VisitBy<"instructor">): Promise<void> {
  await draftPage(visit, await getAssignment(visit.course, visit.param("assignment"), ["draft"]));
}

export const routes = [
  post("/courses/:course/assignments/:assignment/publish", "instructor", publishDraft, {
    retry: pageAgain,
  }),
];
