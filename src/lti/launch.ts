import type { Database } from "../course/course.js";
import { hashSecret, newToken } from "../course/people/access/secrets.js";
import { HOUR, MINUTE } from "../course/times.js";
import {
  deleteLaunch,
  deleteLogin,
  insertLaunch,
  insertLogin,
  selectLaunch,
} from "../store/lti-platforms.js";
import { quote, withRemedy } from "./call.js";
import { LaunchError, type Message } from "./message.js";
import { PATH } from "./names.js";
import { getPlatform, type Platform } from "./platform.js";
import { verifyToken } from "./token.js";

const LOGIN_MS = 10 * MINUTE;
export const LAUNCH_MS = HOUR;

const NOT_SIGNED_IN = "Sign in to the LMS again, in this browser.";
const NOT_SET_UP = "Its administrator should check that the tool is turned on, and its addresses.";

/** For OpenID Connect's error codes. */
const REMEDIES = new Map([
  ["access_denied", "You may be signed in there as someone else, or not be allowed to open this."],
  ["login_required", NOT_SIGNED_IN],
  ["interaction_required", NOT_SIGNED_IN],
]);

/** A launch whose token passed every check. */
export interface Launch extends Message {
  readonly platform: Platform;
  /** The secret by which the next page finds it again. */
  readonly pass: string;
  /** The hash of the secret that the browser was given at the login. */
  readonly state: string;
}

interface Here {
  readonly db: Database;
  readonly siteUrl: string;
  readonly now: number;
}

/** The platform that asks for a login. */
export function platformAsking(db: Database, request: URLSearchParams): Promise<Platform> {
  const clientId = request.get("client_id");
  return getPlatform(db, { issuer: request.get("iss") ?? "", ...(clientId && { clientId }) });
}

/** Gives where to send the browser, and a secret that it must show when it comes back. */
export async function startLogin(
  { db, siteUrl, now }: Here,
  { id, settings }: Platform,
  request: URLSearchParams,
): Promise<{ url: string; state: string; secret: string }> {
  const hint = request.get("login_hint");
  if (!hint) throw new LaunchError("The LMS did not say who is signing in.");
  const secret = newToken();
  const login = { state: hashSecret(secret), nonce: newToken() };
  await insertLogin(db, { ...login, platform: id, expiresAt: now + LOGIN_MS });

  const url = new URL(settings.authUrl);
  const parameters = {
    ...login,
    scope: "openid",
    response_type: "id_token",
    response_mode: "form_post",
    prompt: "none",
    client_id: settings.clientId,
    redirect_uri: siteUrl + PATH.launch,
    login_hint: hint,
    lti_message_hint: request.get("lti_message_hint"),
  };
  for (const [name, value] of Object.entries(parameters)) {
    if (value) url.searchParams.set(name, value);
  }
  return { url: url.href, state: login.state, secret };
}

/** The login is used up whatever the token turns out to be, and its nonce with it. */
export async function acceptLaunch(
  { db, siteUrl, now }: Here,
  state: string,
  token: string,
): Promise<Launch> {
  const login = await deleteLogin(db, state);
  if (!login || login.expiresAt <= now) throw spent();
  const platform = await getPlatform(db, { id: login.platform });
  const message = await verifyToken(token, platform.settings, { nonce: login.nonce, siteUrl, now });

  const pass = newToken();
  const row = { hash: hashSecret(pass), state, claims: JSON.stringify(message) };
  await insertLaunch(db, { ...row, platform: platform.id, expiresAt: now + LAUNCH_MS });
  return { ...message, platform, pass, state };
}

/** The LMS has answered a login with an error in place of a token. */
export async function declineLaunch(
  { db }: Here,
  state: string,
  { error, description }: { readonly error: string; readonly description: string },
): Promise<never> {
  // Anyone can post here, so free text is shown only in answer to a login of ours.
  const said = (await deleteLogin(db, state)) ? quote(description) : "";
  const code = /^\w{1,40}$/.test(error) ? ` (${error})` : "";
  const remedy = REMEDIES.get(error) ?? NOT_SET_UP;
  throw new LaunchError(withRemedy(`The LMS refused to sign you in${code}${said}`, remedy));
}

export async function resumeLaunch({ db, now }: Here, pass: string): Promise<Launch> {
  const row = await selectLaunch(db, hashSecret(pass));
  if (!row || row.expiresAt <= now) throw spent();
  const platform = await getPlatform(db, { id: row.platform });
  return { ...(JSON.parse(row.claims) as Message), platform, pass, state: row.state };
}

export function endLaunch(db: Database, { pass }: Launch): Promise<void> {
  return deleteLaunch(db, hashSecret(pass));
}

/** Otherwise someone could pass their own launch to a classmate, and collect the answers typed. */
export function requireSameBrowser({ state }: Launch, secret = ""): void {
  if (hashSecret(secret) === state) return;
  throw new LaunchError("This launch began in another browser, or this one refuses cookies.");
}

function spent(): LaunchError {
  return new LaunchError("This launch has been used already, or has expired.");
}
