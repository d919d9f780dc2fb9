import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { Trial } from "../../server/questions/trial.js";
import { searchQuestions } from "../../src/course/questions/authoring/search.js";
import { questionVersions } from "../../src/course/questions/library.js";
import { engines } from "../store/fresh-database.js";
import { libraryQuestions } from "./library-questions.js";
import { emptySite, sampleSite } from "./sample-site.js";

const PATH = "/courses/heat/questions";
const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
const WALL = read("../fixtures/server/wall.yaml");
const SLAB = read("../fixtures/server/random-wall.yaml");
const PICTURED = `${SLAB}figure: { image: art/dot.svg, alt: A dot }\n`;
const DOT = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>`;

async function author(options = {}) {
  const site = await sampleSite(options);
  const client = await site.as("instructor");
  return {
    site,
    client,
    /** The hidden fields of the editor's form. */
    open: async (id: string) => hiddenIn(await client.get(`${PATH}/edit?id=${id}`)),
    save: (fields) => client.post(`${PATH}/save`, fields),
    download: async (query: string) => (await client.get(`${PATH}/download?id=${query}`)).bytes,
    upload: (files: [string, string | Buffer][], fields = {}) =>
      client.upload(`${PATH}/upload`, { ...files }, fields),
  };
}

function hiddenIn({ html }) {
  const inputs = html.matchAll(/name="(from|version|over)" value="([^"]*)"/g);
  return Object.fromEntries([...inputs].map(([, name, value]) => [name, value]));
}

describe("browsing", () => {
  test("a search narrows by words, topic and difficulty, with titles first", () => {
    const entries = [
      { id: "fins/pin", title: "A pin", topics: [], difficulty: 1, text: "A pin on a Café pipe" },
      { id: "pipe", title: "A pipe", topics: ["fins"], difficulty: 2, text: "A pipe" },
      { id: "wall", title: "A wall", topics: ["walls"], text: "A wall" },
    ];
    const found = (search) => searchQuestions(entries, search).map(({ id }) => id);
    expect(found({ words: "PIPE" })).toEqual(["pipe", "fins/pin"]);
    expect(found({ words: " pipe cafe " })).toEqual(["fins/pin"]);
    expect(found({ topic: "fins" })).toEqual(["fins/pin", "pipe"]);
    expect(found({ topic: "fins", difficulty: 2 })).toEqual(["pipe"]);
    expect(found({ words: ".*" })).toEqual([]);
  });

  test("staff find the bank's questions and those published from files", async () => {
    const ta = await (await sampleSite()).as("ta");
    const { text } = await ta.get(`${PATH}?words=wall`);
    expect(text).toMatch(/Heat loss through a wall/);
    expect(text).toContain("brick wall");
    expect((await ta.get(`${PATH}?topic=fins`)).text).not.toContain("brick wall");
    expect((await ta.get(`${PATH}?words=zzzz`)).text).toContain("No question fits");
  });

  test("a preview has the figure, the solution and other variants", async () => {
    const { client } = await author();
    const wall = await client.get(`${PATH}/view?id=wall`);
    expect(wall.html).toContain('<figure class="figure"><svg');
    expect(wall.text).toMatch(/Answer.{0,20}2400/);
    const slab = async (variant) =>
      /A slab \d+ mm.*?differ/.exec(
        (await client.get(`${PATH}/view?id=random-wall&variant=${variant}`)).text,
      )[0];
    expect(await slab(2)).toBe(await slab(2));
    expect(await slab(2)).not.toBe(await slab(3));
  });

  test("an id names no file, and a version none of another course", async () => {
    const { site, client, open } = await author();
    for (const id of ["../package.json", "./test/fixtures/server/wall.yaml", "__proto__"]) {
      expect((await client.get(`${PATH}/download?id=${id}`)).status).toBe(404);
    }
    const query = `id=wall&version=${(await open("wall")).version}`;
    const outsider = await site.as("outsider");
    expect((await outsider.get(`/courses/fluids/questions/download?${query}`)).status).toBe(404);
  });

  test("help on a relation gives its inputs and its range", async () => {
    const { text } = await (await author()).client.get(`${PATH}/relations/dittus_boelter`);
    expect(text).toContain("heating (true or false)");
    expect(text).toContain("0.6 ≤ Pr ≤ 160");
  });
});

describe("editing", () => {
  test("what is saved comes back as the very same YAML, in each version", async () => {
    const { site, open, save, download } = await author();
    const text = `\n# µ, °C & <b>  \n${SLAB}\n\n`;
    await save({ id: "mine", text: text.replaceAll("\n", "\r\n") });
    const first = await open("mine");
    await save({ ...first, id: "mine", text: WALL });
    expect(String(await download("mine"))).toBe(WALL);
    expect(String(await download(`mine&version=${first.version}`))).toBe(text);
    expect(await questionVersions(site.course, "mine")).toHaveLength(2);
  });

  test("a copy of a bank question takes its place in this course alone", async () => {
    const { site, open, save, download } = await author();
    const id = "conduction/brick-wall";
    await save({ ...(await open(id)), id, text: SLAB });
    expect(String(await download(id))).toBe(SLAB);
    const theirs = await (
      await site.as("outsider")
    ).get(`/courses/fluids/questions/download?id=${id}`);
    expect(theirs.html).toBe(read(`../../question-bank/${id}.yaml`));
  });

  test.each(engines)("of two editors who save at once, one is told (%s)", async (engine) => {
    const { open, save, download } = await author({ engine });
    const opened = await open("wall");
    const texts = ["# one\n", "# two\n"].map((comment) => comment + WALL);
    const replies = await Promise.all(texts.map((text) => save({ ...opened, id: "wall", text })));
    expect(replies.map(({ status }) => status).sort()).toEqual([303, 409]);

    const late = replies.findIndex(({ status }) => status === 409);
    expect(replies[late].text).toMatch(/Their version.*# (one|two).*# (one|two)/);
    expect(String(await download("wall"))).toBe(texts[1 - late]);
    await save({ ...hiddenIn(replies[late]), id: "wall", text: texts[late] });
    expect(String(await download("wall"))).toBe(texts[late]);
  });

  test("a new question cannot take the name of another unseen", async () => {
    expect((await (await author()).save({ id: "wall", text: SLAB })).status).toBe(409);
  });

  test.each([
    ["mine", SLAB.replace("k * dT / L", "k + L"), /mine\.yaml:7:.*cannot add/],
    ["mine", `${SLAB}require: ["L > 9 [m]"]`, /no draw of 2000 could be kept/],
    ["../mine", SLAB, /cannot be a question's id/],
  ])("a refused question comes back with its text (%#)", async (id, text, problem) => {
    const { site, save } = await author();
    const reply = await save({ id, text });
    expect(reply.status).toBe(400);
    expect(reply.text).toMatch(problem);
    expect(reply.text).toContain("title: Flux through a slab");
    expect((await libraryQuestions(site.course)).size).toBe(0);
  });

  test("saving an issued question points to each regrade", async () => {
    const { client, open, save } = await author();
    expect((await client.get(`${PATH}/view?id=wall`)).html).not.toContain("/regrade");
    const saved = await save({ ...(await open("wall")), id: "wall", text: `# new\n${WALL}` });
    const links = (await client.open(saved.location)).html.matchAll(/(\w+)\/regrade/g);
    expect([...links].map(([, slug]) => slug)).toEqual(["homework", "exam", "final"]);
  });

  test("without a script, the form previews and gives findings with their lines", async () => {
    const { client } = await author();
    const text = SLAB.replace("{{k}}", "some size");
    const reply = await client.post(`${PATH}/edit`, { text, variant: "4", another: "yes" });
    expect(reply.text).toMatch(/Error at line 4: .*k.*Variant 5.*conductivity of some size/);
  });

  test("a new question starts from one that passes the check", async () => {
    const { client } = await author();
    const text = read("../../templates/new-question.yaml");
    expect((await client.post(`${PATH}/check`, { text })).json.report.findings).toEqual([]);
  });

  test("markup in a question stays text in every page", async () => {
    const { client, save } = await author();
    const markup = "</textarea><img src=x onerror=alert(1)>";
    const text = `title: ${markup}\ntopics: ["${markup}"]\ntext: ${markup} [a](javascript:x)
parts: [{ type: choice, ask: "${markup}", options: [{ text: "${markup}", right: true }, b] }]`;
    expect((await save({ id: "odd", text })).status).toBe(303);
    const pages = [
      await client.get(`${PATH}`),
      await client.get(`${PATH}/view?id=odd`),
      await client.get(`${PATH}/edit?id=odd`),
      await client.post(`${PATH}/edit`, { id: markup, text: `${text}\n"${markup}": 1` }),
      await save({ id: "odd", text: `# ${markup}\n${text}` }),
    ];
    for (const page of pages) {
      expect(page.text).toContain(markup);
      expect(page.html).not.toMatch(/<img|href="javascript/);
    }
  });

  test("a heavy question is stopped, with a remedy, while the server answers", async () => {
    const { url, workers } = await emptySite();
    const roots = "root(root(y^3 + y == x, y, 0, 9) + x == a, x, 0, 9)";
    const steps = Array.from({ length: 200 }, (_, step) => `  s_${step}: ${roots}`).join("\n");
    const text = `title: Heavy\ngiven: { a: { from: 1, to: 5, step: 0.001 } }\nsteps:\n${steps}
require: [s_199 < 0]\nparts: [{ ask: "{{a}}?", answer: s_0 }]`;
    const source = { id: "heavy", file: "heavy.yaml", text };
    const trial = new Trial(workers, undefined, { preview: 0.5, check: 0.5 });
    const checking = trial.check(source);
    expect((await fetch(`${url}/healthz`)).status).toBe(200);
    await expect(trial.preview(source)).rejects.toThrow(/more than 0.5 seconds.*\n.*fewer roots/);
    expect((await checking).findings[0].problem).toMatch(/check took more than 0.5 seconds/);
  });
});

describe("uploading", () => {
  test("images stay with their question through an edit and a download", async () => {
    const { open, save, upload, download } = await author();
    const utf16 = Buffer.from(`\uFEFF${WALL}`, "utf16le");
    await upload([
      ["dot.yaml", PICTURED],
      ["dot.svg", DOT],
      ["other.YML", utf16],
    ]);
    const text = `# edited\n${PICTURED}`;
    await save({ ...(await open("dot")), id: "renamed", text });
    const files = Object.entries(unzipSync(await download("renamed&as=zip")));
    expect(files.map(([name, bytes]) => [name, String(Buffer.from(bytes))])).toEqual([
      ["art/dot.svg", DOT],
      ["renamed.yaml", text],
    ]);
    expect(Object.keys(unzipSync(await download("other&as=zip")))).toEqual(["other.yaml"]);
  });

  test.each([
    [["dot.yaml", PICTURED], /dot\.yaml:13:.*no image `art\/dot\.svg`/],
    [["dot.yaml", PICTURED.replace("art/", "../")], /outside the question's folder/],
    [["good.yml", SLAB], /Two files are named good/],
    [["wall.yaml", SLAB], /already has a different version of "wall"/],
  ])("one file at fault saves none (%#)", async (file, problem) => {
    const { site, upload } = await author();
    expect((await upload([["good.yaml", SLAB], file])).text).toMatch(problem);
    expect((await libraryQuestions(site.course)).size).toBe(0);
  });

  test("a file replaces a question only when asked to", async () => {
    const { upload, download } = await author();
    await upload([["wall.yaml", SLAB]], { replace: "yes" });
    expect(String(await download("wall"))).toBe(SLAB);
  });
});
