import { describe, expect, test } from "vitest";
import { listRegistrations } from "../../src/lti/platform.js";
import { Client } from "../server/client.js";
import { sampleSite } from "../server/sample-site.js";
import { engines } from "../store/fresh-database.js";
import { browsing, linkCode, LMS, postFromLms, ZOE } from "./linked-site.js";
import { LTI, mockLms, type Kind } from "./mock-lms.js";
import { TOOL } from "./mock-registration.js";

async function invited(kind: Kind, engine = "SQLite") {
  const site = await sampleSite({ engine });
  const lms = await mockLms(kind, site.url, site.clock);
  const instructor = await site.as("instructor");
  const { html } = await instructor.post(`${LMS}/registration-link`);
  const path = /\/lti\/register\/[\w-]+/.exec(html)![0];
  const register = (changes = {}, at = path) =>
    postFromLms(new Client(site.url), at, { ...lms.registration.fields, ...changes });
  return { ...site, ...browsing(site, lms), lms, instructor, path, register };
}

describe.each(engines)("on %s", (engine) => {
  test.each(["moodle", "canvas", "brightspace"] as const)("%s registers itself", async (kind) => {
    const { lms, url, path, register, link, instructor, launch, db, accounts } = await invited(
      kind,
      engine,
    );
    expect((await new Client(url).get(lms.registration.open(path))).text).toContain(lms.url);
    expect(lms.state.requests).toEqual([]);

    expect((await register()).text).toContain("Gradeflux is registered");
    expect(lms.registration.received).toMatchObject([
      {
        initiate_login_uri: `${url}/lti/login`,
        redirect_uris: [`${url}/lti/launch`],
        [TOOL]: {
          messages: [{ type: "LtiDeepLinkingRequest", target_link_uri: `${url}/lti/pick` }],
        },
      },
    ]);
    const [made] = await listRegistrations(db);
    expect(made).toMatchObject({ kind, account: accounts.instructor.id });

    await link(await linkCode(instructor));
    expect((await launch({ user: ZOE })).text).toContain("Zoë Sample");
    const { text } = await instructor.post(`${LMS}/platforms/${made.handle}/test`);
    expect(text.match(/Works/g)).toHaveLength(4);
    const elsewhere = await launch({ user: ZOE }, undefined, { [`${LTI}deployment_id`]: "9" });
    expect(elsewhere.text).toContain(kind === "moodle" ? "not registered" : "has not linked");
  });

  test("a link works once, even when it is sent twice at the same time", async () => {
    const { register, lms } = await invited("moodle", engine);
    const replies = await Promise.all([register(), register()]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 404]);
    expect(lms.registration.received).toHaveLength(1);
  });
});

test("without a live registration link, nobody is called", async () => {
  const { register, lms, clock, instructor, url, path } = await invited("moodle");
  expect((await new Client(url).get(path)).text).toContain("pastes it into the LMS");
  for (const ticket of ["a-guess", await linkCode(instructor)]) {
    expect((await register({}, `/lti/register/${ticket}`)).status).toBe(404);
  }
  clock.now += 8 * 86_400_000;
  expect((await register()).text).toContain("used or has expired");
  expect(lms.state.requests).toEqual([]);
});

test("a refused registration leaves nothing behind, and gives the link back", async () => {
  const { register, lms, db, url, clock } = await invited("moodle");
  const other = await mockLms("moodle", url, clock);
  const { configuration } = lms.registration;
  const sound = { ...configuration };
  const faults: [object, string][] = [
    [{ issuer: other.url }, "which is another site"],
    [{ registration_endpoint: `${other.url}/registrations` }, "which is another site"],
    [{ jwks_uri: "file:///keys" }, "must be an https address"],
    [{ token_endpoint: undefined }, "cannot be read"],
  ];
  for (const [changes, reason] of faults) {
    Object.assign(configuration, changes);
    expect.soft((await register()).text).toContain(reason);
    Object.assign(configuration, sound);
  }
  expect((await register({ openid_configuration: "file:///x" })).text).toContain("https address");
  expect((await register({ registration_token: "stale" })).text).toContain("answered 401");
  expect(other.state.requests).toEqual([]);
  expect(await listRegistrations(db)).toEqual([]);
  expect((await register()).status).toBe(200);
});

test("Canvas keeps its shared issuer, and is asked for names and only the scopes that it has", async () => {
  const { register, lms, db } = await invited("canvas");
  const scope = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
  const issuer = "https://canvas.instructure.com";
  Object.assign(lms.registration.configuration, { issuer, scopes_supported: ["openid", scope] });
  await register({ sites: "https://lms.invalid" });
  expect(lms.registration.received).toMatchObject([
    { scope, [TOOL]: { "https://canvas.instructure.com/lti/privacy_level": "public" } },
  ]);
  const sites = [`${lms.url}/`, "https://lms.invalid/"];
  expect(await listRegistrations(db)).toMatchObject([{ settings: { issuer, sites } }]);
});
