import type { Course } from "../../src/course/course.js";
import { picksFor, type Picks } from "../../src/lti/deep-link.js";
import { enter } from "../../src/lti/enter.js";
import {
  acceptLaunch,
  endLaunch,
  LAUNCH_MS,
  platformAsking,
  requireSameBrowser,
  resumeLaunch,
  startLogin,
  type Launch,
} from "../../src/lti/launch.js";
import { linkCourse, linkedCourse, requireLinker, ruleSchema } from "../../src/lti/link.js";
import { PATH } from "../../src/lti/names.js";
import { getRegistration } from "../../src/lti/platform.js";
import { originsOf } from "../../src/lti/settings.js";
import { publicKeys } from "../../src/lti/signing.js";
import { readCookie, setCookie } from "../http/cookies.js";
import { changePolicy } from "../http/headers.js";
import { inCourse, signIn } from "../http/session.js";
import type { Visit } from "../http/visit.js";
import { coursePath } from "../pages/frame.js";
import { renderTemplate } from "../pages/templates.js";
import { get, post } from "../route.js";

const LOGIN_FIELDS = ["iss", "client_id", "login_hint", "lti_message_hint", "target_link_uri"];

/** The view model of each page that the LMS may frame. */
interface FramedPages {
  "lti/refused": Record<string, never>;
  "lti/window": { address: string };
  "lti/pick": Picks;
  "lti/link": Pick<Launch, "title" | "pass"> & {
    rule: Record<string, unknown>;
    code: string;
    keysUrl: string;
  };
}

/** Each launch has its own cookie, so that two tabs do not overwrite each other's. */
function cookieFor(state: string): `launch-${string}` {
  return `launch-${state.slice(0, 12)}`;
}

/**
 * A page that the LMS may frame. It leaves the session alone: a post from the LMS comes without
 * our cookie, and `visit.page` would set a new one over it.
 */
function framed<Name extends keyof FramedPages>(
  visit: Visit,
  name: Name,
  data: FramedPages[Name],
  origins?: readonly string[],
): void {
  const lms = origins?.join(" ");
  changePolicy(visit.res, { "frame-ancestors": lms ?? "*", "form-action": `'self' ${lms ?? ""}` });
  const frame = { csrf: "", person: { kind: "anonymous" } };
  visit.res.type("html").send(renderTemplate(name, { ...data, problem: visit.problem }, frame));
}

function refused(visit: Visit): void {
  framed(visit, "lti/refused", {});
}

/**
 * Browsers withhold cookies from a frame, so we ask for a window of our own. That comes before the
 * login, as Moodle answers each only once. Picking an assignment needs no cookie, and stays framed.
 */
async function login(visit: Visit): Promise<void> {
  const request = new URLSearchParams();
  for (const name of LOGIN_FIELDS) request.set(name, visit.field(name) || visit.query(name));
  const platform = await platformAsking(visit.db, request);
  const inWindow = visit.req.get("Sec-Fetch-Dest") === "document" || visit.query("window");
  if (!inWindow && request.get("target_link_uri") !== visit.siteUrl + PATH.pick) {
    return framed(visit, "lti/window", { address: `${PATH.login}?window=1&${String(request)}` });
  }
  const { url, state, secret } = await startLogin(visit, platform, request);
  if (inWindow) setCookie(visit, cookieFor(state), secret, LAUNCH_MS);
  visit.redirect(url);
}

async function receiveToken(visit: Visit): Promise<void> {
  const launch = await acceptLaunch(visit, visit.field("state"), visit.field("id_token"));
  if (launch.picking) await proceed(visit, launch);
  // The browser sends our cookies with a GET, and not with this post from another site.
  else visit.redirect(`/lti/enter?pass=${launch.pass}`);
}

async function proceed(visit: Visit, launch: Launch): Promise<void> {
  if (!launch.picking) requireSameBrowser(launch, readCookie(visit, cookieFor(launch.state)));
  const course = await linkedCourse(visit.db, launch);
  if (!course) return linkForm(visit, launch);
  if (launch.picking) {
    const picks = await picksFor(course, launch, visit);
    framed(visit, "lti/pick", picks, originsOf(launch.platform.settings));
  } else {
    await openCourse(visit, course, launch);
  }
}

async function openCourse(visit: Visit, course: Course, launch: Launch): Promise<void> {
  const { holder, assignment } = await enter(course, launch, visit.person, visit.now);
  await endLaunch(visit.db, launch);
  setCookie(visit, cookieFor(launch.state), "", 0);
  if (holder) await signIn(visit, holder);
  if (launch.person.role !== "student") {
    return visit.redirect(
      coursePath(course, ...(assignment ? ["assignments", assignment.slug] : [])),
    );
  }
  if (assignment)
    return visit.redirect(inCourse(visit, `/assignments/${encodeURIComponent(assignment.slug)}`));
  const named = new URL(launch.target).searchParams.has("assignment");
  visit.redirect(
    inCourse(visit, "/assignments"),
    named ? "That assignment is not available." : undefined,
  );
}

function linkForm(visit: Visit, launch: Launch): void {
  requireLinker(launch);
  const { title, pass, platform } = launch;
  const rule = { joinBy: "student-id", newcomers: "wait", staff: "none", ...visit.form };
  const data = { title, pass, rule, code: visit.field("code"), keysUrl: platform.settings.keysUrl };
  framed(visit, "lti/link", data, originsOf(platform.settings));
}

async function link(visit: Visit): Promise<void> {
  const launch = await resumeLaunch(visit, visit.field("pass"));
  const rule = ruleSchema.parse(visit.form);
  await linkCourse(visit.db, launch, { code: visit.field("code"), rule, now: visit.now });
  await proceed(visit, launch);
}

async function linkAgain(visit: Visit): Promise<void> {
  const launch = await resumeLaunch(visit, visit.field("pass")).catch(() => undefined);
  if (launch?.person.role === "instructor") linkForm(visit, launch);
  else refused(visit);
}

export const routes = [
  get(PATH.login, "anyone", login, { retry: refused }),
  post(PATH.login, "anyone", login, { retry: refused, crossSite: true }),
  post(PATH.launch, "anyone", receiveToken, { retry: refused, crossSite: true }),
  get(
    "/lti/enter",
    "anyone",
    async (visit) => proceed(visit, await resumeLaunch(visit, visit.query("pass"))),
    { retry: refused },
  ),
  post("/lti/link", "anyone", link, { retry: linkAgain, crossSite: true }),
  get(`${PATH.keys}/:handle`, "anyone", async (visit) => {
    visit.res.json(publicKeys(await getRegistration(visit.db, { handle: visit.param("handle") })));
  }),
];
