import { expect, test } from "vitest";
import { findAssignment, getAssignment } from "../../src/course/assignments/assignment.js";
import { auditLog } from "../../src/course/audit.js";
import { listBank } from "../../src/course/questions/bank.js";
import { finishJob } from "./finish-job.js";
import { formFields } from "./form-fields.js";
import { sampleSite } from "./sample-site.js";

const NEW = "/courses/heat/new-assignment";
const HOMEWORK = "/courses/heat/assignments/homework";

test("questions are ticked, ordered and pooled, and published with every rule", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const [{ id: fromBank }] = listBank();
  let page = await client.get(`${NEW}?question=wall`);
  async function press(command: string, typed = {}) {
    const posted = client.post(NEW, {
      ...formFields(page.html, "new-assignment"),
      ...typed,
      command,
    });
    page = await finishJob(client, posted);
  }

  await press("add", { title: "<i>Übung</i> 2", add: ["every-part", fromBank, "random-wall"] });
  await press("remove 1");
  await press("up 1");
  await press("pool 2");
  await press("keep", {
    opens: "2027-03-27T09:00",
    due: "2027-03-28T09:00",
    closes: "2027-03-30T09:00",
  });
  expect(await findAssignment(site.course, "i-ubung-i-2")).toBeUndefined();
  await press("publish", {
    ...{
      kind: "exam",
      penalty: "12,5",
      per: "day",
      attempts: "2",
      minutes: "90",
      solutions: "never",
    },
    ...{ requireUnits: "on", carriedCredit: "50", instructions: "One sheet\r\nof notes." },
  });
  expect(page.text).toContain("<i>Übung</i> 2 is published.");
  expect(page.html).not.toContain("<i>Übung");

  const { kind, slots, rules } = await getAssignment(site.course, "i-ubung-i-2");
  expect(kind).toBe("exam");
  expect(slots.map(({ pick, from }) => [pick, ...from.map(({ id }) => id)])).toEqual([
    [1, fromBank],
    [1, "wall", "random-wall"],
  ]);
  expect(rules).toEqual({
    // Berlin's clocks go forward in the night between.
    opens: Date.parse("2027-03-27T08:00Z"),
    due: Date.parse("2027-03-28T07:00Z"),
    closes: Date.parse("2027-03-30T07:00Z"),
    late: { penalty: 0.125, per: "day" },
    ...{ attempts: 2, minutes: 90, solutions: "never", requireUnits: true, carriedCredit: 0.5 },
    instructions: "One sheet\nof notes.",
  });
});

test("a form that is refused keeps what was typed, and names no file", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const faults: [object, string][] = [
    [{ title: " " }, "needs a title"],
    [{ title: "Homework 1" }, "is already published"],
    [{ add: [] }, "needs a question"],
    [{ add: "./mine.yaml" }, "There is no question “./mine.yaml”"],
    [{ due: "2027-03-28T02:30" }, "does not exist in Europe/Berlin"],
    [{ opens: "2027-03-02T09:00", due: "2027-03-01T09:00" }, "“due” is not after “opens”"],
    [{ penalty: "10" }, "without a “due” time"],
    [{ attempts: "2.5" }, "Give a whole number from 1"],
    [{ slot: "0", "from.0": ["wall", "random-wall"], "pick.0": "3" }, "from 1 to 2"],
  ];
  for (const [fault, problem] of faults) {
    const typed = { title: "Quiz", add: "wall", instructions: "</textarea>Kept", ...fault };
    const reply = await client.post(NEW, { ...typed, command: "publish" });
    expect(reply.text).toContain(problem);
    expect(reply.text).not.toContain("the form:");
    expect(formFields(reply.html, "new-assignment").instructions).toBe("</textarea>Kept");
  }
  expect(await findAssignment(site.course, "quiz")).toBeUndefined();
});

test("saving a form untouched changes nothing, even what its boxes cannot show", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const before = await site.publishYaml(
    "odd",
    "title: Odd\nquestions: [wall, wall, {pick: 2, from: [wall, random-wall, every-part]}]\n" +
      "opens: 2027-10-31 02:30+01:00\ndue: 2027-11-08\nlate: {penalty: 7%, per: hour}\n" +
      "carried_credit: 0%\nrequire_units: true\ntime_limit: 1.5 h\ninstructions: |\n  A\n  B\n",
  );
  const path = "/courses/heat/assignments/odd/edit";
  const fields = formFields((await client.get(path)).html, "/edit");
  const saved = await finishJob(client, client.post(path, { ...fields, command: "publish" }));
  expect(saved.text).toContain("The changes are saved.");
  expect(await getAssignment(site.course, "odd")).toEqual(before);
  expect(await auditLog(site.course, { assignment: before.id })).toHaveLength(1);
});

test("a later deadline reopens the work, and an answered question cannot be removed", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const answer = (answers: object) =>
    site.api.postJson("/api/v1/assignments/homework/answers", { question: 1, answers });
  await answer({ a: "2400" });
  site.clock.now = Date.parse("2027-02-09T10:00Z");
  expect((await answer({ b: "10" })).status).toBe(403);
  expect((await client.get("/courses/heat/overview")).text).toContain("Homework 1 Closed");

  const fields = {
    ...formFields((await client.get(`${HOMEWORK}/edit`)).html, "/edit"),
    command: "publish",
  };
  const save = (typed: object) =>
    finishJob(client, client.post(`${HOMEWORK}/edit`, { ...fields, ...typed }));
  expect((await save({ slot: "1" })).text).toContain("has answers, so it cannot be taken off");
  expect((await save({ due: "2027-02-10T12:00" })).text).toContain("Wed 10 Feb 2027, 12:00 CET");
  expect((await answer({ b: "10" })).status).toBe(200);
});

test("an exam's marks are released and withdrawn", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const hasScore = async () => "score" in (await site.api.get("/api/v1/assignments/exam")).json;
  site.clock.now = Date.parse("2027-02-04T10:00Z");
  expect(await hasScore()).toBe(false);
  await client.post("/courses/heat/assignments/exam/release");
  expect(await hasScore()).toBe(true);
  await client.post("/courses/heat/assignments/exam/withdraw");
  expect(await hasScore()).toBe(false);
});

test("a copy has the assignments at the same time of day, and none of the people", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const { location } = await client.post("/courses/heat/copy", {
    title: "Heat, summer",
    weeks: "20",
  });
  expect(location).toBe("/courses/heat-summer");
  const { text } = await client.open(location);
  expect(text).toContain("Due Mon 28 Jun 2027, 23:59 CEST");
  expect(text).toContain("Upload the roster");
  expect((await (await site.as("ta")).get(location!)).status).toBe(403);
});

test("an empty course says what to do next, on every page", async () => {
  const client = await (await sampleSite()).as("outsider");
  const textOf = async (page: string) => (await client.open(`/courses/fluids${page}`)).text;
  expect(await textOf("")).toMatch(/Upload the roster.*Make an assignment.*Hand out the codes/);
  expect(await textOf("/roster")).toContain("Upload a class list to begin");
  expect(await textOf("/gradebook")).toContain("once there are students on the roster");
});
