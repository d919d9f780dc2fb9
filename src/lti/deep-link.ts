import { listAssignments, type Assignment } from "../course/assignments/assignment.js";
import type { Course } from "../course/course.js";
import { newToken } from "../course/people/access/secrets.js";
import { describeColumn } from "./grades/columns.js";
import { LAUNCH_MS, type Launch } from "./launch.js";
import { LaunchError } from "./message.js";
import { CLAIM, PATH, VERSION } from "./names.js";
import { ownUrl } from "./settings.js";
import { sign } from "./signing.js";

/** Each answer is signed beforehand, so that the page needs no session, cookie or script. */
export interface Picks {
  readonly returnUrl: string;
  readonly choices: readonly { assignment: Assignment; answer: string }[];
  /** The answer that picks nothing. */
  readonly cancel: string;
}

export async function picksFor(
  course: Course,
  { platform, deployment, person, picking }: Launch,
  { siteUrl, now }: { readonly siteUrl: string; readonly now: number },
): Promise<Picks> {
  if (!picking || person.role === "student") {
    throw new LaunchError("Only the course's staff can add an assignment.");
  }
  const answerWith = (items: object[]): Promise<string> => {
    const claims = {
      iss: platform.settings.clientId,
      aud: platform.settings.issuer,
      nonce: newToken(),
      [CLAIM.type]: "LtiDeepLinkingResponse",
      [CLAIM.version]: VERSION,
      [CLAIM.deployment]: deployment,
      [CLAIM.data]: picking.data,
      [CLAIM.items]: items,
    };
    return sign(platform, claims, now, LAUNCH_MS);
  };

  const choices = [];
  for (const assignment of await listAssignments(course)) {
    const graded = picking.takesColumn && assignment.kind !== "practice";
    const item = {
      type: "ltiResourceLink",
      title: assignment.title,
      url: `${siteUrl}${PATH.launch}?assignment=${encodeURIComponent(assignment.slug)}`,
      window: { targetName: "_blank" },
      lineItem: graded ? await describeColumn(course, assignment) : undefined,
    };
    choices.push({ assignment, answer: await answerWith([item]) });
  }
  const returnUrl = ownUrl(platform.settings, picking.returnUrl).href;
  return { returnUrl, choices, cancel: await answerWith([]) };
}
