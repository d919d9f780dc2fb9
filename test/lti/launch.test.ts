import { readFileSync } from "node:fs";
import { generateKeyPair, SignJWT, UnsecuredJWT } from "jose";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { applyRegrade } from "../../src/course/grades/regrade/regrade.js";
import { Client } from "../server/client.js";
import { sampleSite } from "../server/sample-site.js";
import { engines } from "../store/fresh-database.js";
import { LECTURER, linkedSite, postFromLms, registerLms, ZOE } from "./linked-site.js";
import { DEEP, LTI } from "./mock-lms.js";

const HOMEWORK = { user: ZOE, assignment: "homework" };

const isSignedIn = async (client: Client) => (await client.get("/assignments")).status === 200;

test("no login starts until a platform is registered", async () => {
  const client = await (await sampleSite()).as("anonymous");
  const reply = await postFromLms(client, "/lti/login", { iss: "", login_hint: "u1" });
  expect(reply.status).toBe(404);
  expect(reply.text).toContain("not registered");
});

describe.each(engines)("on %s", (engine) => {
  test.each(["canvas", "moodle"] as const)(
    "a student from %s lands on the assignment",
    async (kind) => {
      const { text } = await (await linkedSite({ kind, engine })).launch(HOMEWORK);
      expect(text).toContain("Zoë Sample");
      expect(text).toContain("Heat loss through a wall");
    },
  );

  test("a token works once, even when it is sent twice at the same time", async () => {
    const { login, lms } = await linkedSite({ engine });
    const { claims, send } = await login(HOMEWORK);
    const token = await lms.sign(claims);
    const replies = await Promise.all([send(token), send(token)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([303, 403]);

    const replayed = await (await login(HOMEWORK)).send(token);
    expect(replayed.status).toBe(403);
    expect(replayed.text).toContain("made for another launch");
  });
});

test("a token with a wrong claim is refused, with the reason", async () => {
  const { launch, clock } = await linkedSite();
  const now = clock.now / 1000;
  const faults: [object, string][] = [
    [{ aud: "client-2" }, "meant for another tool"],
    [{ aud: ["client-1", "client-2"] }, "meant for another tool"],
    [{ azp: "client-2" }, "meant for another tool"],
    [{ iss: "https://lms.invalid" }, "another issuer"],
    [{ exp: now - 120 }, "has expired"],
    [{ exp: undefined }, "has expired"],
    [{ iat: now + 600 }, "dated in the future"],
    [{ iat: now - 3600 }, "too old"],
    [{ nonce: undefined }, "another launch"],
    [{ sub: undefined }, 'no "sub"'],
    [{ [`${LTI}deployment_id`]: "8:xyz" }, 'deployment "8:xyz", which is not registered'],
    [{ [`${LTI}version`]: "1.1" }, 'no "version"'],
    [{ [`${LTI}message_type`]: "LtiSubmissionReviewRequest" }, 'no "message_type"'],
    [{ [`${LTI}resource_link`]: {} }, 'no "resource_link.id"'],
    [{ [`${LTI}context`]: undefined }, 'no "context"'],
    [{ [`${LTI}target_link_uri`]: "https://tool.invalid/" }, "another site"],
    [{ [`${LTI}roles`]: [] }, "neither a student nor a teacher"],
  ];
  for (const [changes, reason] of faults) {
    const { status, text, client } = await launch(HOMEWORK, undefined, changes);
    expect.soft(text).toContain(reason);
    expect.soft([status, await isSignedIn(client)], reason).toEqual([403, false]);
  }
  const shared = { aud: ["client-2", "client-1"], azp: "client-1" };
  expect(await isSignedIn((await launch(HOMEWORK, undefined, shared)).client)).toBe(true);
});

test("a token that the LMS's key did not sign is refused", async () => {
  const { login, lms } = await linkedSite();
  const stranger = await generateKeyPair("RS256");
  const forgers = [
    (claims: object) => new UnsecuredJWT({ ...claims }).encode(),
    (claims: object) => lms.sign(claims, stranger.privateKey),
    (claims: object) =>
      new SignJWT({ ...claims })
        .setProtectedHeader({ alg: "HS256", kid: "k1" })
        .sign(new Uint8Array(32)),
    () => "",
  ];
  for (const forge of forgers) {
    const { claims, send } = await login(HOMEWORK);
    const reply = await send(await forge(claims));
    expect(reply.status).toBe(403);
    expect(reply.text).toContain("not signed with the LMS's key");
  }
});

test("a launch signs in only the browser that began it, once, and in time", async () => {
  const { login, lms, url, clock } = await linkedSite();
  const { client, claims, send } = await login(HOMEWORK);
  const next = (await send(await lms.sign(claims))).location!;
  expect((await new Client(url).get(next)).text).toContain("began in another browser");
  expect((await client.get(next)).location).toBe("/assignments/homework");
  expect((await client.get(next)).text).toContain("used already");

  const slow = await login(HOMEWORK);
  clock.now += 11 * 60_000;
  const fresh = { iat: clock.now / 1000, exp: clock.now / 1000 + 60 };
  expect((await slow.send(await lms.sign({ ...slow.claims, ...fresh }))).status).toBe(403);
});

test("a refused launch leaves the browser's session as it was", async () => {
  const site = await linkedSite();
  const { client } = await site.launch(HOMEWORK, await site.as("student"), { aud: "client-2" });
  expect(await isSignedIn(client)).toBe(true);
});

test("another platform with the same course and user ids reaches nothing", async () => {
  const other = await registerLms(await linkedSite(), "canvas");
  const { text, client } = await other.launch(HOMEWORK);
  expect(text).toContain("has not linked this course");
  expect(await isSignedIn(client)).toBe(false);
});

test("a link to an exam that has not opened shows nothing of it", async () => {
  const { status, text } = await (await linkedSite()).launch({ user: ZOE, assignment: "final" });
  expect(status).toBe(404);
  expect(text).not.toContain("wall");
});

test("picking an assignment returns a signed link, with a column unless it is practice", async () => {
  const { launch, lms, url, press } = await linkedSite();
  const { html } = await launch({ user: LECTURER, picking: true });
  for (const assignment of ["practice", "final", ""]) await press(html, assignment);
  const [practice, final, cancel] = lms.picked.map((claims) => claims[`${DEEP}content_items`]);
  expect(final).toMatchObject([
    {
      type: "ltiResourceLink",
      url: `${url}/lti/launch?assignment=final`,
      lineItem: { scoreMaximum: 3 },
    },
  ]);
  expect(practice).toEqual([expect.not.objectContaining({ lineItem: expect.anything() })]);
  expect(cancel).toEqual([]);
  expect(lms.picked[0]).toMatchObject({
    [`${LTI}message_type`]: "LtiDeepLinkingResponse",
    [`${LTI}deployment_id`]: "7:abc",
    [`${DEEP}data`]: "kept by the LMS",
  });

  const asStudent = await launch({ user: ZOE, picking: true });
  expect(asStudent.status).toBe(403);
  expect(asStudent.text).not.toContain("Final");
});

test("a pick is signed at the click, however long the list was open", async () => {
  const { launch, press, clock } = await linkedSite();
  const { html } = await launch({ user: LECTURER, picking: true });
  clock.now += 20 * 60_000;
  expect(await press(html, "final")).toBe(200);
});

test("a student's launch cannot be used to pick", async () => {
  const { login, lms } = await linkedSite();
  const { client, claims, send } = await login(HOMEWORK);
  const pass = (await send(await lms.sign(claims))).location!.split("=")[1];
  const reply = await postFromLms(client, "/lti/picked", { pass, assignment: "final" });
  expect([reply.status, reply.html.includes("JWT")]).toEqual([403, false]);
});

test.each([
  ["moodle", 1.5, 3, "2.5 points will be scaled to 3"],
  ["moodle", 119, 100, "120 points will be scaled to 100"],
  ["canvas", 119, 120, "Choose an assignment"],
] as const)("%s can save a link whose first part is worth %d", async (kind, points, most, note) => {
  const { launch, press, lms, course, act } = await linkedSite({ kind });
  const wall = readFileSync(new URL("../fixtures/server/wall.yaml", import.meta.url), "utf8");
  const text = wall.replace("points: 2", `points: ${points}`);
  await applyRegrade(course, "final", [{ id: "wall", file: "wall.yaml", text }], {
    ...act,
    reason: "Points",
  });
  const page = await launch({ user: LECTURER, picking: true });
  expect(page.text).toContain(note);
  expect(await press(page.html, "final")).toBe(200);
  expect(lms.picked[0][`${DEEP}content_items`]).toMatchObject([
    { lineItem: { scoreMaximum: most } },
  ]);
});

test("a teacher is told of a column that the LMS made for practice", async () => {
  const { launch, instructor } = await linkedSite({ kind: "moodle" });
  const open = async (assignment: string) =>
    (await launch({ user: LECTURER, assignment }, instructor)).text;
  expect(await open("practice")).toContain("a grade column for this practice");
  expect(await open("homework")).not.toContain("a grade column");
});

test("an error from the LMS is reported as that, and uses the login up", async () => {
  const { lms, url } = await linkedSite({ kind: "moodle" });
  const client = new Client(url);
  const { location } = await postFromLms(client, "/lti/login", lms.begin(HOMEWORK));
  const state = new URL(location!).searchParams.get("state")!;
  const answer = { state, error: "access_denied", error_description: "<b>No</b> entry" };
  const { status, text } = await postFromLms(client, "/lti/launch", answer);
  expect(status).toBe(403);
  expect(text).toContain("refused to sign you in (access_denied): <b>No</b> entry. You may be");
  expect((await postFromLms(client, "/lti/launch", answer)).text).not.toContain("entry");
});

test("a key set that takes ten seconds is waited for", async () => {
  const { login, lms } = await registerLms(await sampleSite(), "moodle");
  // Every shorter limit has run out by then.
  const limit = vi
    .spyOn(AbortSignal, "timeout")
    .mockImplementation((ms) =>
      ms <= 10_000 ? AbortSignal.abort() : new AbortController().signal,
    );
  onTestFinished(() => limit.mockRestore());
  const { claims, send } = await login(HOMEWORK);
  expect((await send(await lms.sign(claims))).status).toBe(303);
  expect(limit).toHaveBeenCalled();
});
