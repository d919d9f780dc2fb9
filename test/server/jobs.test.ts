import { randomBytes } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { unzipSync } from "fflate";
import { pino } from "pino";
import { describe, expect, onTestFinished, test } from "vitest";
import { startServer } from "../../server/start.js";
import { listJobFiles, readJobFile, saveJobFile } from "../../src/course/jobs/job-files.js";
import { createJob, getJob, reportProgress } from "../../src/course/jobs/job.js";
import { enrol } from "../../src/course/people/enrol.js";
import { DAY, MINUTE } from "../../src/course/times.js";
import { engines, openForTest } from "../store/fresh-database.js";
import { sweepsInFull } from "../sweep.js";
import { Client } from "./client.js";
import { finishJob } from "./finish-job.js";
import { sampleSite, type SampleSite } from "./sample-site.js";

const PAPERS = "/courses/heat/assignments/final/papers";

const ownerAt = ({ course, accounts, clock }: SampleSite) => ({
  course,
  account: accounts.instructor,
  now: clock.now,
});
const newJob = (site: SampleSite) =>
  createJob(ownerAt(site), { task: "generate", title: "Papers", links: { back: PAPERS } });

async function secondServer({ location, clock }: SampleSite) {
  const db = await openForTest(location);
  const quiet = { log: pino({ level: "silent" }), clock: () => clock.now };
  return startServer({ db, location, host: "127.0.0.1", port: 0, ...quiet });
}

function paperOrder(site: SampleSite, id: string) {
  const input = { slug: "final", spares: 2000 };
  return { id, location: site.location, course: site.course.id, act: site.act, input };
}

describe.each(engines)("on %s", (engine) => {
  test("papers made on one server are served by another, to their maker alone", async () => {
    const site = await sampleSite({ engine });
    await enrol(site.course, [{ studentId: "s1", name: "Zoë Sample", section: "A" }], site.act);
    const maker = await site.as("instructor");
    const options = {
      only: "both",
      solutions: "on",
      bySection: "on",
      answerSheet: "on",
      spares: "1",
    };
    const posted = await maker.post(PAPERS, options);

    const second = await secondServer(site);
    onTestFinished(() => second.stop());
    const elsewhere = new Client(second.url);
    elsewhere.cookies = maker.cookies;
    const page = await finishJob(elsewhere, posted);
    const names = [...page.html.matchAll(/files\/final-([^"]+)/g)].map(([, name]) => name);
    expect(names.sort()).toEqual([
      ...["all.pdf", "key.csv", "papers.zip", "responses.csv", "section-A.pdf"],
      ...["section-no-section.pdf", "solutions.zip", "spares.pdf", "spares.zip"],
    ]);
    const file = (name: string) => `${posted.location}/files/final-${name}`;
    const zipped = unzipSync((await elsewhere.get(file("papers.zip"))).bytes);
    expect(Object.keys(zipped)).toEqual(["s1.pdf", "s2.pdf"]);
    expect(Buffer.from(zipped["s2.pdf"]).toString("latin1")).toMatch(/^%PDF[^]*%%EOF\s*$/);
    expect((await elsewhere.get(file("key.csv"))).html).toMatch(
      /s1,Zoë Sample,[\w-]+,1,a,2400,W,2352,2448,2/,
    );
    expect((await (await site.as("ta")).get(file("key.csv"))).status).toBe(404);
  });

  test("a job shows its progress while its server reports, and as failed once it is silent", async () => {
    const site = await sampleSite({ engine });
    const client = await site.as("instructor");
    const id = await newJob(site);
    site.clock.now += 5 * MINUTE;
    await reportProgress(site.db, id, { done: 3, total: 8 }, site.clock.now);
    expect((await client.get(`/courses/heat/jobs/${id}`)).text).toContain("3 of 8");
    site.clock.now += 2 * MINUTE;
    expect((await client.get(`/courses/heat/jobs/${id}`)).text).toContain(
      "The server stopped before",
    );
    expect((await client.get("/courses/heat/overview")).text).toMatch(/Papers .* Did not finish/);
  });

  test("a file of several pieces comes back whole, and is cleared after a day", async () => {
    const site = await sampleSite({ engine });
    const [id, bytes] = [await newJob(site), randomBytes(1_300_000)];
    await saveJobFile(site.db, id, "big", bytes);
    expect(await listJobFiles(site.db, id)).toEqual([{ name: "big", size: bytes.length }]);
    expect((await buffer(readJobFile(site.db, id, "big"))).equals(bytes)).toBe(true);
    site.clock.now += DAY + 1;
    await newJob(site);
    expect(await listJobFiles(site.db, id)).toEqual([]);
  });

  test("a job is stopped at its time limit, and leaves the database free", async () => {
    const site = await sampleSite({ engine });
    const server = await secondServer(site);
    onTestFinished(() => server.stop());
    const id = await newJob(site);
    await expect(
      server.site.jobs.run("papers/generate", paperOrder(site, id), 0.3),
    ).rejects.toThrow();
    const { state, problem } = await getJob(ownerAt(site), id);
    expect([state, problem]).toEqual(["failed", expect.stringContaining("more than 0.3 seconds")]);
    const answers = { question: 1, answers: { a: "2400" } };
    expect((await site.api.postJson("/api/v1/assignments/homework/answers", answers)).status).toBe(
      200,
    );
  });

  test.runIf(sweepsInFull)("a server that is stopped records its job as failed", async () => {
    const site = await sampleSite({ engine });
    const [server, id] = [await secondServer(site), await newJob(site)];
    const running = server.site.jobs
      .run("papers/generate", paperOrder(site, id), 100)
      .catch(() => "stopped");
    await expect
      .poll(() => server.site.jobs.progressOf(id)?.done, { timeout: 90_000 })
      .toBeGreaterThan(0);
    await server.stop();
    expect(await running).toBe("stopped");
    expect((await getJob(ownerAt(site), id)).problem).toContain("The server stopped before");
  });
});
