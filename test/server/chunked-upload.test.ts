import { expect, test } from "vitest";
import { finishJob } from "./finish-job.js";
import { sampleSite } from "./sample-site.js";

/** Uploads a roster as a proxy may pass it on, with no length stated. */
async function uploadInChunks(content: string | Uint8Array) {
  const instructor = await (await sampleSite()).as("instructor");
  const form = new FormData();
  form.append("csrf", await instructor.csrf());
  form.append("file", new Blob([content]), "roster.csv");
  const { body, headers } = new Response(form);
  const init = {
    method: "POST",
    body,
    headers: Object.fromEntries(headers),
    duplex: "half",
  } as const;
  return { instructor, reply: instructor.send("/courses/heat/roster/preview", init) };
}

test("a small upload in chunks is read", async () => {
  const { instructor, reply } = await uploadInChunks("student_id,name\ns3,Chunked Sample\n");
  expect((await finishJob(instructor, reply)).text).toContain("Chunked Sample");
});

test("an upload in chunks is refused once it passes the limit", async () => {
  const { status, text } = await (await uploadInChunks(new Uint8Array(65 * 2 ** 20))).reply;
  expect(status).toBe(413);
  expect(text).toContain("The limit is 64 MB");
});
