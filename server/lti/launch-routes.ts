import type { Course } from "../../src/course/course.js";
import { isBlockedByMoodle } from "../../src/lti/address.js";
import { choicesFor, pick } from "../../src/lti/deep-link.js";
import { enter, recogniseStaff } from "../../src/lti/enter.js";
import {
  acceptLaunch,
  declineLaunch,
  endLaunch,
  LAUNCH_MS,
  platformAsking,
  requireSameBrowser,
  resumeLaunch,
  startLogin,
  type Launch,
} from "../../src/lti/launch.js";
import { linkCourse, linkedCourse, requireLinker, ruleSchema } from "../../src/lti/link.js";
import { LaunchError } from "../../src/lti/message.js";
import { PATH } from "../../src/lti/names.js";
import { getRegistration, isMoodle } from "../../src/lti/platform.js";
import { keySetOf } from "../../src/lti/rotation.js";
import { originsOf } from "../../src/lti/settings.js";
import { readCookie, setCookie } from "../http/cookies.js";
import { signIn } from "../http/session.js";
import type { Visit } from "../http/visit.js";
import { get, post } from "../route.js";
import { framed } from "./framed.js";
import { land } from "./landing.js";

const LOGIN_FIELDS = ["iss", "client_id", "login_hint", "lti_message_hint", "target_link_uri"];

/** Each launch has its own cookie, so that two tabs do not overwrite each other's. */
function cookieFor(state: string): `launch-${string}` {
  return `launch-${state.slice(0, 12)}`;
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
  const [state, error] = [visit.field("state"), visit.field("error")];
  if (error)
    await declineLaunch(visit, state, { error, description: visit.field("error_description") });
  const launch = await acceptLaunch(visit, state, visit.field("id_token"));
  if (launch.picking) await proceed(visit, launch);
  // The browser sends our cookies with a GET, and not with this post from another site.
  else visit.redirect(`/lti/enter?pass=${launch.pass}`);
}

async function proceed(visit: Visit, launch: Launch): Promise<void> {
  if (!launch.picking) requireSameBrowser(launch, readCookie(visit, cookieFor(launch.state)));
  const course = await linkedCourse(visit.db, launch);
  if (!course) return linkForm(visit, launch);
  await (launch.picking ? offerChoices : openCourse)(visit, course, launch);
}

async function offerChoices(visit: Visit, course: Course, launch: Launch): Promise<void> {
  const { pass, platform } = launch;
  const choices = await choicesFor(course, launch);
  await recogniseStaff(course, launch, visit.now);
  const mayBeBlocked = isMoodle(platform) && isBlockedByMoodle(visit.siteUrl);
  framed(visit, "lti/pick", { pass, choices, mayBeBlocked }, originsOf(platform.settings));
}

async function returnChoice(visit: Visit): Promise<void> {
  const launch = await resumeLaunch(visit, visit.field("pass"));
  const course = await linkedCourse(visit.db, launch);
  if (!course) throw new LaunchError("This course is not linked to Gradeflux.");
  const picked = await pick(course, launch, visit.field("assignment"), visit);
  framed(visit, "lti/picked", picked, originsOf(launch.platform.settings));
}

async function openCourse(visit: Visit, course: Course, launch: Launch): Promise<void> {
  const admission = await enter(course, launch, visit.person, visit.now);
  await endLaunch(visit.db, launch);
  setCookie(visit, cookieFor(launch.state), "", 0);
  if (admission.holder) await signIn(visit, admission.holder);
  await land(visit, course, launch, admission);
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
  post("/lti/picked", "anyone", returnChoice, { retry: refused, crossSite: true }),
  get(`${PATH.keys}/:handle`, "anyone", async (visit) => {
    const registration = await getRegistration(visit.db, { handle: visit.param("handle") });
    visit.res.json(keySetOf(registration, visit.now));
  }),
];
