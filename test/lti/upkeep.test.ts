import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { describe, expect, onTestFinished, test } from "vitest";
import { isBlockedByMoodle } from "../../src/lti/address.js";
import { audienceOf, readSettings } from "../../src/lti/settings.js";
import { found } from "../needs.js";
import { Client } from "../server/client.js";
import { sampleSite } from "../server/sample-site.js";
import { engines } from "../store/fresh-database.js";
import { answersOf, linkedSite, registerLms, SAM, ZOE } from "./linked-site.js";

async function keptSite(engine = "SQLite") {
  const site = await linkedSite({ kind: "moodle", engine });
  const { instructor, registration, lms } = site;
  const kids = async () =>
    (await new Client("").get(lms.tool.keysUrl)).json.keys.map(({ kid }: { kid: string }) => kid);
  const tested = async () => (await instructor.post(`${registration}/test`)).text;
  const key = (action: string) => instructor.post(`${registration}/key/${action}`);
  return { ...site, kids, tested, key };
}

const pemsIn = (html: string) =>
  html.match(/-----BEGIN PUBLIC KEY-----[^<]+/g)!.map((pem) => pem.replaceAll("&#x3D;", "="));

describe.each(engines)("on %s", (engine) => {
  test("after a rotation the old key is served for a week, and is then gone", async () => {
    const { kids, key, tested, clock, db, lms } = await keptSite(engine);
    // As version 0.1 stored it.
    const { privateKey, handle } = await db
      .selectFrom("ltiPlatform")
      .selectAll()
      .executeTakeFirstOrThrow();
    const unnamed = JSON.stringify({ ...JSON.parse(privateKey), kid: undefined });
    await db.updateTable("ltiPlatform").set({ privateKey: unnamed }).execute();
    expect(await kids()).toEqual([handle]);

    expect((await key("rotate")).status).toBe(303);
    const [fresh, ...rest] = await kids();
    expect(rest).toEqual([handle]);
    expect((await new Client("").get(lms.tool.keysUrl)).html).not.toContain('"d"');
    clock.now += 7 * 86_400_000;
    expect(await kids()).toEqual([fresh]);
    expect(await tested()).toContain("Access token ✓ Works");
  });
});

test("where the key was pasted, the old one signs until the LMS has the new one", async () => {
  const { instructor, registration, lms, key, tested } = await keptSite();
  [lms.tool.pem] = pemsIn((await instructor.get(registration)).html);
  const refused = await key("rotate");
  expect(refused.text).toContain("did not take the new key, so the present one still signs");
  expect(await tested()).toContain("Access token ✓ Works");

  lms.tool.pem = pemsIn(refused.html)[1];
  expect(await tested()).toContain("Access token ✗ Fails");
  expect((await key("rotate")).status).toBe(303);
  expect(await tested()).toContain("Access token ✓ Works");
});

test("a waiting key can be discarded or forced, and an old one withdrawn, by its owner", async () => {
  const { lms, key, kids, as, registration } = await keptSite();
  const first = await kids();
  const theirWay = `${registration.replace("/heat/", "/fluids/")}`;
  for (const action of ["key/rotate", "test"]) {
    expect((await (await as("outsider")).post(`${theirWay}/${action}`)).status).toBe(404);
  }
  lms.state.blocksKeySet = true;
  await key("rotate");
  await key("discard");
  expect(await kids()).toEqual(first);
  expect((await key("force")).status).toBe(409);

  await key("rotate");
  const [, next] = await kids();
  await key("force");
  await key("withdraw");
  expect(await kids()).toEqual([next]);
});

test("the test of the connection says what works, and how to mend the rest", async () => {
  const { lms, tested } = await keptSite();
  lms.state.roster = [ZOE, { ...SAM, sis: "" }];
  expect(await tested()).toMatch(/Roster ✓ Works Listed as students: 2. With a student id: 1./);
  expect(await tested()).not.toContain("fix_jwks_alg");

  lms.state.intercept = (req, res, next) =>
    req.path === "/roster" ? void res.sendStatus(403) : next();
  expect(await tested()).toMatch(/Roster ✗ Fails.*403.*Names and Role.*Columns ✓ Works/);
  lms.state.blocksKeySet = true;
  expect(await tested()).toMatch(
    /key set ✓ Works.*token ✗ Fails.*404.*ports 80 and 443.*fix_jwks_alg/,
  );
  expect([lms.state.columns, lms.state.answers]).toEqual([[], []]);
});

test.runIf(found.openssl)(
  "a certificate that is not trusted is named, in the test and at a launch",
  async () => {
    const request =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout -";
    const pem = execFileSync("openssl", request.split(" "), { stdio: "pipe" });
    const server = createServer({ key: pem, cert: pem }).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => void server.close());
    const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

    const { instructor, registration, lms, launch } = await registerLms(
      await sampleSite(),
      "moodle",
    );
    await instructor.post(registration, { ...answersOf(lms), keysUrl: `https://${host}/keys` });
    const { text } = await instructor.post(`${registration}/test`);
    expect(text).toMatch(/key set ✗ Fails.*NODE_EXTRA_CA_CERTS.*Roster Not tried/);
    expect((await launch({ user: ZOE })).text).toContain(`certificate of ${host} is not trusted`);
  },
);

test.each([
  ["https://tool.invalid", false],
  ["https://172.32.0.1", false],
  ["https://tool.invalid:8443", true],
  ["https://192.168.1.5", true],
  ["https://[fd00::1]", true],
  ["http://localhost", true],
])("Moodle's filter blocks %s: %s", (address, blocked) => {
  expect(isBlockedByMoodle(address)).toBe(blocked);
});

test("Brightspace's audience is known, also where it was registered as another LMS", () => {
  const form: Record<string, string> = {
    sites: "https://lms.invalid",
    clientId: "1",
    deployments: "1",
  };
  const settings = readSettings("brightspace", (name) => form[name] ?? "");
  expect(settings.keysUrl).toBe("https://lms.invalid/d2l/.well-known/jwks");
  expect(audienceOf({ ...settings, audience: undefined })).toBe(
    "https://api.brightspace.com/auth/token",
  );
  form.audience = "typed";
  expect(audienceOf(readSettings("brightspace", (name) => form[name] ?? ""))).toBe("typed");
});
