import { expect, test } from "vitest";
import { gradebook } from "../../src/course/grades/gradebook.js";
import { finishJob } from "../server/finish-job.js";
import { sampleSite } from "../server/sample-site.js";
import { satAssignment } from "./sat-assignment.js";

const PAGE = "/courses/heat/assignments/slabs/statistics";

test("the page shows the scores, the parts and a doubtful key", async () => {
  const site = await sampleSite();
  await satAssignment(site);
  const { text } = await (await site.as("ta")).get(PAGE);
  // Three have 100%, five have 80% and one has 0%: 700 / 9.
  expect(text).toContain("the work of 9 of 10 students");
  expect(text).toMatch(/Mean ?78% Median ?80%/);
  expect(text).toMatch(/0 to 10%: 1\..*80 to 90%: 5\. 90 to 100%: 3\./);
  expect(text).toMatch(/1\(a\) 33% .*2\(a\) 89%/);
  expect(text).toContain(
    "Check the key of 1(a). 5 of the 9 who answered gave 2.00 times their key",
  );
  expect(text).not.toContain("Check the key of 2(a)");
  expect(text).not.toContain("Compare the papers");
});

test("comparing the papers names the copier as text, with odds, and changes no grade", async () => {
  const site = await sampleSite();
  await satAssignment(site);
  const before = await gradebook(site.course);
  const client = await site.as("instructor");
  const { text, html } = await finishJob(client, client.post(`${PAGE}/matches`));
  expect(text.match(/and the key of/g)).toHaveLength(1);
  expect(text).toContain("<b>Sam</b> Sample and the key of Zoë Sample");
  expect(text).toMatch(/class of 10, it is at most 1 in \d/);
  expect(html).not.toContain("<b>Sam");
  expect(await gradebook(site.course)).toEqual(before);
});

test("an assignment without work says so", async () => {
  const client = await (await sampleSite()).as("instructor");
  const { text } = await client.get("/courses/heat/assignments/homework/statistics");
  expect(text).toContain("Nothing has been handed in yet");
});
