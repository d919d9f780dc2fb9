import { expect } from "vitest";
import type { Database } from "../../src/course/course.js";
import { Outbox } from "../../src/lti/grades/outbox.js";
import { Client } from "../server/client.js";
import { sampleSite, type SampleSite } from "../server/sample-site.js";
import { LEARNER, mockLms, TEACHER, type Kind, type MockLms, type Opening } from "./mock-lms.js";

export const LMS = "/courses/heat/lms";
export const RULE = { joinBy: "student-id", newcomers: "wait", staff: "none" };

export const ZOE = { id: "u1", roles: LEARNER, name: "Zoë in the LMS", sis: "s1" };
export const SAM = { id: "u2", roles: LEARNER, name: "Sam in the LMS", sis: "s2" };
export const LECTURER = {
  id: "u9",
  roles: TEACHER,
  name: "Sample Lecturer",
  email: "instructor@example.edu",
};

/** What the administrator hands back. Moodle's endpoints follow from its address. */
export function answersOf({ kind, url, issuer, tool }: MockLms) {
  const endpoints = {
    issuer,
    authUrl: `${url}/mod/lti/auth.php`,
    tokenUrl: `${url}/mod/lti/token.php`,
    keysUrl: `${url}/mod/lti/certs.php`,
  };
  const always = { sites: url, clientId: tool.clientId, deployments: `other ${tool.deployment}` };
  return { ...always, ...(kind !== "moodle" && endpoints) };
}

/** A post that a page of the LMS makes: it has no CSRF token, and none of our cookies. */
export async function postFromLms(client: Client, path: string, fields: Record<string, string>) {
  const body = new URLSearchParams(fields);
  const bare = new Client(client.url, { "sec-fetch-dest": "document" });
  const reply = await bare.send(path, { method: "POST", body });
  for (const [name, value] of bare.cookies) client.cookies.set(name, value);
  return reply;
}

/** A new LMS, registered through the instructor's pages. */
export async function registerLms(site: SampleSite, kind: Kind, clientId?: string) {
  const lms = await mockLms(kind, site.url, site.clock);
  lms.tool.clientId = clientId ?? lms.tool.clientId;
  const instructor = await site.as("instructor");
  const registration = (await instructor.post(`${LMS}/platforms`, { kind })).location!;
  lms.tool.keysUrl = /http\S*\/lti\/keys\/[\w-]+/.exec(
    (await instructor.get(registration)).text,
  )![0];
  expect((await instructor.post(registration, answersOf(lms))).status).toBe(303);
  return { lms, instructor, registration, ...browsing(site, lms) };
}

/** What people do from an LMS that is registered. */
export function browsing(site: SampleSite, lms: MockLms) {
  /** Goes as far as the LMS's answer to the login. */
  async function login(opening: Opening, client = new Client(site.url)) {
    const { location } = await postFromLms(client, "/lti/login", lms.begin(opening));
    const query = Object.fromEntries(new URL(location!).searchParams);
    const claims = lms.authorise(query);
    const send = (token: string) =>
      postFromLms(client, "/lti/launch", { state: query.state, id_token: token });
    return { client, claims, send };
  }

  /** Goes all the way, to the page that the person ends on. `changes` replace claims. */
  async function launch(opening: Opening, from?: Client, changes: object = {}) {
    const { client, claims, send } = await login(opening, from);
    const reply = await send(await lms.sign({ ...claims, ...changes }));
    const page = reply.location ? await client.open(reply.location) : reply;
    return { client, status: page.status, html: page.html, text: page.text };
  }

  /** Launches from a course that is not linked, and fills the form in. */
  async function link(code: string, rule: object = {}, context?: string) {
    const { client, html } = await launch({ user: LECTURER, picking: true, context });
    const pass = /name="pass" value="([\w-]+)"/.exec(html)![1];
    return postFromLms(client, "/lti/link", { pass, code, ...RULE, ...rule });
  }

  /** Presses a button of the page for picking, and goes on to the LMS. Gives the LMS's status. */
  async function press(html: string, assignment: string) {
    const pass = /name="pass" value="([\w-]+)"/.exec(html)![1];
    const next = await postFromLms(new Client(site.url), "/lti/picked", { pass, assignment });
    const JWT = /name="JWT" value="([^"]+)"/.exec(next.html)![1];
    return (await postFromLms(new Client(lms.url), "/picked", { JWT })).status;
  }
  return { login, launch, link, press };
}

export async function linkCode(instructor: Client, page = LMS) {
  return /id="link-code">([\w-]+)</.exec((await instructor.post(`${page}/code`)).html)![1];
}

/** The sample course, linked to a course of a mock LMS. */
export async function linkedSite({ kind = "canvas" as Kind, engine = "SQLite", rule = {} } = {}) {
  const site = await sampleSite({ engine });
  const registered = await registerLms(site, kind);
  expect((await registered.link(await linkCode(registered.instructor), rule)).status).toBe(200);

  /** One round, by a sender that remembers nothing, as after a restart. */
  const drain = (db: Database = site.db) =>
    new Outbox(
      db,
      () => site.clock.now,
      (error) => expect.fail(String(error)),
    ).drain();
  const lmsPage = async () => (await registered.instructor.get(LMS)).text;
  return { ...site, ...registered, drain, lmsPage };
}
