import { expect, it } from "vitest";
import { browserTest, expectAccessible, expectText, openPage } from "../browser/browser.js";
import { finishJob } from "../server/finish-job.js";
import { libraryQuestions } from "../server/library-questions.js";
import { sampleSite } from "../server/sample-site.js";
import { answer, question, quiz } from "./sample.js";

const IMPORT = "/courses/heat/questions/import";
const BANK = quiz(
  question("numerical", "Sum", "2 + 3?", answer("5", 0)),
  question("ddmarker", "&lt;b&gt;Discuss", "Why?"),
);

it("exports a published assignment", async () => {
  const client = await (await sampleSite()).as("instructor");
  const posted = client.post("/courses/heat/assignments/homework/export", {
    format: "moodle",
    variants: "2",
  });
  const page = await finishJob(client, posted);
  expect(page.text).toContain("carries no errors forward");
  const file = await client.get(/href="([^"]*homework-moodle\.xml)"/.exec(page.html)![1]!);
  expect(Buffer.from(file.bytes).toString()).toContain(":NUMERICAL:=2400:48");
});

it("imports into the course's questions, and says what it left out", async () => {
  const site = await sampleSite();
  const client = await site.as("instructor");
  const page = await finishJob(client, client.upload(IMPORT, { file: ["bank.xml", BANK] }));
  expect(page.text).toContain("Imported 1 question; 1 left out.");
  expect(page.html).toContain("&lt;b&gt;Discuss");
  expect([...(await libraryQuestions(site.course)).keys()]).toEqual(["sum"]);

  const refused = await finishJob(client, client.upload(IMPORT, { file: ["marks.csv", "a,b"] }));
  expect(refused.text).toContain("this is not Moodle XML");
});

browserTest("the export and import pages are accessible", async () => {
  const page = await openPage(await (await sampleSite()).as("instructor"));
  await page.goto("/courses/heat/assignments/homework");
  await page.getByRole("link", { name: "Export to Moodle or Canvas" }).click();
  await expectAccessible(page, "export");
  await page.goto(IMPORT);
  const file = { name: "bank.xml", mimeType: "text/xml", buffer: Buffer.from(BANK) };
  await page.getByLabel("Moodle XML file").setInputFiles(file);
  await page.getByRole("button", { name: "Import" }).click();
  await page.waitForURL(/import\?job=/, { timeout: 100_000 });
  await expectText(page.getByRole("status"), /1 left out/);
  await expectAccessible(page, "import");
});
