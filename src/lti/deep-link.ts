import {
  getAssignment,
  listAssignments,
  type Assignment,
} from "../course/assignments/assignment.js";
import type { Course } from "../course/course.js";
import { newToken } from "../course/people/access/secrets.js";
import { selectColumns } from "../store/lti-grades.js";
import { describeColumn, type NewColumn } from "./grades/columns.js";
import type { Launch } from "./launch.js";
import { LaunchError } from "./message.js";
import { CLAIM, PATH, VERSION } from "./names.js";
import { isMoodle } from "./platform.js";
import { ownUrl } from "./settings.js";
import { sign } from "./signing.js";

/** Unless its administrator has raised it. */
const MOODLE_MOST_POINTS = 100;

/** An assignment that can be picked, and the column that its link brings. */
export interface Choice {
  readonly assignment: Assignment;
  readonly column?: NewColumn;
  /** Its points, where the column cannot be worth the same. */
  readonly scaledFrom?: number;
  /** Its grades have a column without a link, so a second would count them twice. */
  readonly hasColumn?: boolean;
}

/** What the browser posts to the LMS. */
export interface Picked {
  readonly returnUrl: string;
  readonly token: string;
}

export async function choicesFor(course: Course, launch: Launch): Promise<Choice[]> {
  pickingOf(launch);
  const choices = [];
  for (const assignment of await listAssignments(course)) {
    choices.push(await choiceOf(course, launch, assignment));
  }
  return choices;
}

/** Signed only at the click, as Canvas refuses one that is five minutes old. No slug cancels. */
export async function pick(
  course: Course,
  launch: Launch,
  slug: string,
  { siteUrl, now }: { readonly siteUrl: string; readonly now: number },
): Promise<Picked> {
  const { platform, deployment } = launch;
  const { returnUrl, data } = pickingOf(launch);
  const chosen = slug ? [await choiceOf(course, launch, await getAssignment(course, slug))] : [];
  const claims = {
    iss: platform.settings.clientId,
    aud: platform.settings.issuer,
    nonce: newToken(),
    [CLAIM.type]: "LtiDeepLinkingResponse",
    [CLAIM.version]: VERSION,
    [CLAIM.deployment]: deployment,
    [CLAIM.data]: data,
    [CLAIM.items]: chosen.map(({ assignment, column }) => ({
      type: "ltiResourceLink",
      title: assignment.title,
      url: `${siteUrl}${PATH.launch}?assignment=${encodeURIComponent(assignment.slug)}`,
      window: { targetName: "_blank" },
      lineItem: column,
    })),
  };
  return { returnUrl, token: await sign(platform, claims, now) };
}

function pickingOf({ picking, person, platform }: Launch): NonNullable<Launch["picking"]> {
  if (!picking || person.role === "student") {
    throw new LaunchError("Only the course's staff can add an assignment.");
  }
  return { ...picking, returnUrl: ownUrl(platform.settings, picking.returnUrl).href };
}

async function choiceOf(course: Course, launch: Launch, assignment: Assignment): Promise<Choice> {
  if (!launch.picking?.takesColumn || assignment.kind === "practice") return { assignment };
  const columns = await selectColumns(course.db, course.id);
  if (columns.some((each) => each.assignment === assignment.id && each.standsAlone)) {
    return { assignment, hasColumn: true };
  }
  const column = await describeColumn(course, assignment);
  const points = column.scoreMaximum;
  // Moodle's form saves only a whole number, and Moodle scales each score to it.
  const whole = Math.min(Math.max(Math.round(points), 1), MOODLE_MOST_POINTS);
  if (!isMoodle(launch.platform) || whole === points) return { assignment, column };
  return { assignment, column: { ...column, scoreMaximum: whole }, scaledFrom: points };
}
