import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { openFile } from "../../src/course/answering/uploads/stored-files.js";
import { backUp, restore } from "../../src/course/backup.js";
import { mergeStudents } from "../../src/course/people/merge/merge-students.js";
import { engines, freshFolder, freshLocation, openForTest } from "../store/fresh-database.js";
import { linksIn, valuesIn } from "./marking-site.js";
import { DUE, FILES, JPEG, PDF, SLAB, writtenSite } from "./written-site.js";

type Site = Awaited<ReturnType<typeof writtenSite>>;

const ownFiles = async ({ zoe }: Site) =>
  linksIn(await zoe.get("/assignments/slab"), /slab\/files/);
const forStaff = (address: string, course = "heat") =>
  address.replace("/assignments/slab", `/courses/${course}`);
const stored = ({ db }: Site) => db.selectFrom("upload").selectAll().execute();
const photoOf = (bytes: number) => Buffer.concat([JPEG, randomBytes(bytes - JPEG.length)]);

/** Sends the first megabyte of a photo, and waits until the server is storing it. */
async function beginUpload(site: Site) {
  const head = `--b\r\nContent-Disposition: form-data; name="files"; filename="slow.jpg"\r\n\r\n`;
  let line: ReadableStreamDefaultController;
  const body = new ReadableStream({ start: (controller) => void (line = controller) });
  line.enqueue(Buffer.concat([Buffer.from(head), photoOf(2 ** 20)]));
  const token = await site.zoe.csrf();
  const headers = { "content-type": "multipart/form-data; boundary=b", "x-csrf-token": token };
  const reply = site.zoe.send(FILES, { method: "POST", body, headers, duplex: "half" });
  await vi.waitFor(async () => expect(await stored(site)).toHaveLength(1), 20_000);
  return {
    finish() {
      line.enqueue(Buffer.from("\r\n--b--\r\n"));
      line.close();
      return reply;
    },
    breakOff() {
      line.error(new Error("The line is dead."));
      return reply.catch(() => undefined);
    },
  };
}

async function acceptDelayed({ ta }: Site) {
  const answer = valuesIn(await ta.get(`${SLAB}/review`), "answer");
  return ta.post(`${SLAB}/review/delayed`, { answer, decision: "accept" });
}

describe.each(engines)("uploads on %s", (engine) => {
  test("files are an answer, which only their owner and the course's staff can fetch", async () => {
    const site = await writtenSite(undefined, engine);
    const { zoe, sam, ta, as } = site;
    const photo = photoOf(1_300_000);
    const reply = await zoe.upload(FILES, { one: ["p1.jpg", photo], two: ["<b>.html", PDF] });
    expect(reply.text).toMatch(/“p1.jpg” is handed in.*“<b>.html” is handed in/);
    expect(await site.scores("slab")).toEqual([0, null]);
    expect(await site.review()).toContain("1 to mark");

    const [first, second] = await ownFiles(site);
    const [picture, pdf] = [await zoe.get(first), await ta.get(forStaff(second))];
    expect(picture.bytes.equals(photo)).toBe(true);
    expect(picture.headers.get("content-type")).toBe("image/jpeg");
    expect(pdf.headers.get("content-disposition")).toBe('attachment; filename="<b>.html.pdf"');
    for (const { headers } of [picture, pdf]) {
      expect(headers.get("x-content-type-options")).toBe("nosniff");
      expect(headers.get("content-security-policy")).toMatch(/^sandbox; default-src 'none'/);
    }
    expect((await sam.get(first)).status).toBe(404);
    expect((await (await as("outsider")).get(forStaff(first, "fluids"))).status).toBe(404);
    expect((await site.open("s1")).page.html).toContain(`<img src="${forStaff(first)}"`);

    expect((await ta.get("/courses/heat/students/s1/slab")).text).toMatch(
      /p1\.jpg.*Uploaded p1\.jpg/,
    );

    const ids = [first, second].map((address) => address.split("/").at(-1));
    expect((await sam.post(`${FILES}/remove`, { file: ids[0] })).status).toBe(409);
    for (const file of ids) await zoe.post(`${FILES}/remove`, { file });
    expect(await site.scores("slab")).toEqual([null, null]);
    expect(await site.db.selectFrom("uploadPiece").select("piece").execute()).toEqual([]);
  });

  test("a backup holds them", async () => {
    const site = await writtenSite(undefined, engine);
    const photo = photoOf(5_000_000);
    await site.zoe.upload(FILES, { files: ["p.jpg", photo] });
    const [file, location] = [join(freshFolder(), "a.backup"), await freshLocation(engine)];
    await backUp(site.location, file);
    await restore(location, file, { now: DUE });
    const [{ id }] = await stored(site);
    const { content } = await openFile({ ...site.course, db: await openForTest(location) }, id);
    const pieces = [];
    for await (const piece of content) pieces.push(piece);
    expect(Buffer.concat(pieces).equals(photo)).toBe(true);
  });

  test("one that began in time waits in Review, and others save meanwhile", async () => {
    const site = await writtenSite(undefined, engine);
    const upload = await beginUpload(site);
    const saved = await site.sam.post("/assignments/slab/questions/1", { "answer.a": "Parabolic" });
    expect(saved.status).toBe(303);
    site.clock.now = DUE + 1;
    expect((await upload.finish()).text).toContain("the teaching staff will decide");
    expect(await site.scores("slab")).toEqual([null, 0]);
    expect(await site.review()).toMatch(/slow\.jpg.*Upload begun on/);

    await acceptDelayed(site);
    expect(await site.review()).toContain("2 to mark");
    const [address] = await ownFiles(site);
    expect((await site.zoe.upload(FILES, { files: ["late.jpg", JPEG] })).status).toBe(403);
    const removal = await site.zoe.post(`${FILES}/remove`, { file: address.split("/").at(-1) });
    expect([removal.status, (await site.zoe.get(address)).status]).toEqual([403, 200]);
  });
});

test("each file is judged by its content and size, and a refusal spoils no other", async () => {
  const site = await writtenSite();
  const reply = await site.zoe.upload(FILES, {
    page: ["a.png", "<html><script>alert(1)</script>"],
    drawing: ["b.jpg", '<svg xmlns="http://www.w3.org/2000/svg"/>'],
    heic: ["c.jpg", "\0\0\0\x18ftypheic\0\0\0\0mif1heic"],
    empty: ["d.pdf", ""],
    large: ["e.jpg", photoOf(20 * 2 ** 20 + 1)],
    good: ["f.jpg", JPEG],
  });
  expect(reply.status).toBe(400);
  expect(reply.text).toMatch(
    /a.png.*not a photo.*b.jpg.*not a photo.*HEIC.*JPEG.*is empty.*than 20 MB.*f.jpg” is handed in/,
  );
  expect((await stored(site)).map(({ name }) => name)).toEqual(["f.jpg"]);

  const ten = Object.fromEntries([..."0123456789"].map((n) => [n, [`${n}.jpg`, JPEG]]));
  expect((await site.zoe.upload(FILES, ten)).text).toMatch(/9.jpg” was not saved.*up to 10 files/);
  expect(await ownFiles(site)).toHaveLength(10);
  const typed = "/assignments/homework/questions/1/parts/a/files";
  expect((await site.zoe.upload(typed, ten)).text).toContain("takes no files");
  expect((await site.sam.upload(FILES, ten, { csrf: "stale" })).status).toBe(403);
});

test("an upload that breaks off leaves nothing behind", async () => {
  const site = await writtenSite();
  await (await beginUpload(site)).breakOff();
  await vi.waitFor(async () => expect(await stored(site)).toEqual([]), 20_000);
});

test("one that crosses the deadline is late until staff accept its start", async () => {
  const site = await writtenSite("due: 2027-02-02 11:59\nlate: { penalty: 50% }");
  const upload = await beginUpload(site);
  site.clock.now = DUE + 1;
  await upload.finish();
  await (await site.open("s1")).save(["1", "2"]);
  expect(await site.scores("slab")).toEqual([1.5, null]);
  site.clock.now += 1;
  await acceptDelayed(site);
  expect(await site.scores("slab")).toEqual([3, null]);
  expect(await site.review()).toContain("No answer waits");
});

test("a timed exam takes files only while its clock runs, and shows them as saved", async () => {
  const site = await writtenSite("kind: exam\nopens: 2027-02-01 09:00\ntime_limit: 10 min");
  const send = async () => (await site.zoe.upload(FILES, { files: ["p.jpg", JPEG] })).status;
  expect(await send()).toBe(403);
  await site.zoe.post("/assignments/slab/start");
  expect(await send()).toBe(200);
  expect((await site.zoe.get("/assignments/slab")).text).toMatch(/1 of 1 answered.*p\.jpg.*Saved/);
  site.clock.now += 16 * 60_000;
  expect(await send()).toBe(403);
});

test("a change of files after marking comes back to the marker, who can still see the old", async () => {
  const site = await writtenSite();
  const { zoe, clock } = site;
  await zoe.upload(FILES, { files: ["p1.jpg", JPEG] });
  const [first] = await ownFiles(site);
  await (await site.open("s1")).save(["1"]);
  expect(await site.review()).toContain("No answer waits");

  const stale = await site.open("s1");
  clock.now += 1;
  await zoe.upload(FILES, { files: ["p2.jpg", JPEG] });
  expect(await site.review()).toContain("1 to mark");
  expect((await stale.save(["1"])).status).toBe(409);
  await (await site.open("s1")).save(["1", "2"]);
  clock.now += 1;
  await zoe.post(`${FILES}/remove`, { file: first.split("/").at(-1) });
  expect(await site.review()).toContain("1 to mark");
  expect((await site.ta.get(forStaff(first))).status).toBe(200);
});

test("files stay with the numbers that they answer", async () => {
  const site = await writtenSite();
  await site.zoe.upload(FILES, { files: ["p1.jpg", JPEG] });
  site.clock.now = DUE + 1;
  await site.zoe.get("/assignments/slab");
  await site.publish("due: 2027-02-09 11:59");
  expect((await site.zoe.get("/assignments/slab")).text).toMatch(
    /p1\.jpg.*for your earlier numbers/,
  );
  expect((await site.open("s1")).page.text).toMatch(/numbers that the student had before.*p1\.jpg/);
});

test("an instructor's trial takes files too, and the class sees none of it", async () => {
  const site = await writtenSite();
  const instructor = await site.as("instructor");
  await instructor.post(`${SLAB}/trial`);
  await instructor.upload(`${SLAB}/trial/questions/1/parts/a/files`, { files: ["p.jpg", JPEG] });
  const [address] = linksIn(await instructor.get(`${SLAB}/trial`), /trial\/files/);
  expect((await instructor.get(address)).bytes).toEqual(JPEG);
  await instructor.post(`${SLAB}/trial`);
  expect([await stored(site), await site.scores("slab")]).toEqual([[], [null, null]]);
});

test("a merge of two records brings the files along, for the marker and their owner", async () => {
  const site = await writtenSite();
  await site.zoe.upload(FILES, { files: ["old.jpg", JPEG] });
  await site.sam.upload(FILES, { files: ["new.jpg", JPEG] });
  await mergeStudents(site.course, site.student, site.classmate, site.act);
  expect((await site.open("s2")).page.html.match(/<img src/g)).toHaveLength(2);
  const own = await ownFiles({ ...site, zoe: site.sam });
  const replies = await Promise.all(own.map((address) => site.sam.get(address)));
  expect(replies.map(({ status }) => status)).toEqual([200, 200]);
});
