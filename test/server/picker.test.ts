import { expect, test } from "vitest";
import { runningTotal } from "../../server/assignments/form/running-total.js";
import { getAssignment } from "../../src/course/assignments/assignment.js";
import { finishJob } from "./finish-job.js";
import { formFields } from "./form-fields.js";
import { sampleSite } from "./sample-site.js";

const NEW = "/courses/heat/new-assignment";

test("a search without the script keeps what was typed and ticked", async () => {
  const client = await (await sampleSite()).as("instructor");
  const typed = {
    ...{ title: "Week <3>", instructions: "Show your work", "points.0": "2,5" },
    ...{ words: "aluminum", topic: "Lumped capacitance", difficulty: "1" },
  };
  const fields = formFields((await client.get(`${NEW}?question=wall`)).html, "new-assignment");
  const page = await client.post(NEW, {
    ...fields,
    ...typed,
    add: "fins/pin-fin",
    command: "search",
  });
  expect(formFields(page.html, "new-assignment")).toMatchObject({
    ...typed,
    "from.1": "fins/pin-fin",
  });
  expect(page.text).toContain("Aluminium blanks on a cooling conveyor");
  expect(page.text).not.toContain("A dry joint under a power module");
  // The pin fin's parts have 2, 1 and 1 points.
  expect(page.text).toContain("2 questions, 6.5 points");
});

test("points are set in the form, and a dropped question stays dropped wherever it moves", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  await site.publishYaml(
    "odd",
    "title: Odd\nquestions: [{ question: wall, grade: dropped }, { question: every-part, points: 7 }," +
      " { pick: 1, from: [wall, { question: random-wall, grade: full }], points: 3 }]",
  );
  const path = "/courses/heat/assignments/odd/edit";
  let page = await client.get(path);
  expect(page.text).toContain("3 questions, 10 points");
  const press = async (command: string, typed = {}) => {
    page = await finishJob(
      client,
      client.post(path, { ...formFields(page.html, "/edit"), ...typed, command }),
    );
  };
  await press("down 0");
  await press("publish", { "points.0": "lots" });
  expect(page.text).toContain("The points of question 1 cannot be “lots”");
  await press("publish", { "points.0": "12,5" });
  const { slots } = await getAssignment(site.course, "odd");
  expect(slots.map(({ points, from }) => [points, ...from.map(({ grade }) => grade)])).toEqual([
    [12.5, undefined],
    [undefined, "dropped"],
    [3, undefined, "full"],
  ]);
});

test("a pool of unequal points gives a range, until it has points of its own", () => {
  const from = [1, 5, 2.5].map((points) => ({ points, isDropped: false }));
  expect(runningTotal([{ pick: "2", points: "", from }], ",")).toBe(
    "2 questions, 3,5 to 7,5 points",
  );
  expect(runningTotal([{ pick: "2", points: "4", from }], ".")).toBe("2 questions, 8 points");
  expect(runningTotal([{ pick: "2", points: "x", from }], ".")).toContain("No total");
});

test("the script gets offers and a preview with the figure", async () => {
  const client = await (await sampleSite()).as("instructor");
  const offers = await client.get(
    "/courses/heat/questions/offers?picks=yes&words=pin+fins&listed=fins/pin-fin",
  );
  expect(offers.text).toMatch(
    /A pin fin on a compressor head On the list Medium · 4\spoints · Fins/,
  );
  expect(offers.html).toContain('name="add" value="fins/pin-fin"');
  const { html } = await client.get("/courses/heat/questions/glance?id=fins/pin-fin");
  expect(html).toContain('<figure class="figure"><svg');
});
