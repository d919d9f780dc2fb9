import { unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { bankIds } from "../../src/course/questions/question-files.js";
import { exportQuiz } from "../../src/exchange/lms/export-quiz.js";
import { loadQuestion } from "../../src/question/read/load.js";
import { exported, parseXml, PNG, quizOf, WALL } from "./sample.js";

const RANDOM = "./test/fixtures/server/random-wall.yaml";

type Parent = Pick<ReturnType<typeof parseXml>, "getElementsByTagName">;
const all = (parent: Parent, name: string) => [...parent.getElementsByTagName(name)];
const texts = (parent: Parent, name: string) => all(parent, name).map((one) => one.textContent!);

describe("Moodle XML", () => {
  const { bytes, notices } = exported("moodle", 1, WALL);
  const document = parseXml(bytes);
  const field = (name: string) => texts(all(document, name)[0]!, "text")[0]!;
  const text = field("questiontext");

  it("has a gap with a whole weight, absolute tolerances and Moodle's own grades", () => {
    // 2 × 3 × 40 / 0.1 = 2400 W, and 2% of it is 48 W.
    expect(text).toContain("{3:NUMERICAL:=2400:48~=2640:52.8~%50%800:16#");
    expect(text).toContain("~%30%-2400:48#Check the sign.} W");
    expect(notices.join("\n")).toMatch(
      /set its mark in the quiz to 4\.5[^]*33% becomes Moodle's 30%/,
    );
  });

  it("escapes what would end a gap, or open one", () => {
    expect(text).toContain(
      String.raw`#Use \(\frac{kA\}{L\}\) &#126; see note \#2, if \(a&amp;lt;b\).~`,
    );
    expect(text).toContain("&#123;1:NM:=5} is no gap");
    expect(text).toContain(
      String.raw`{2:MULTICHOICE_V:%0%= to the hot side~=Along \(-\nabla{T\}\)}`,
    );
  });

  it("asks for a tiny quantity in a smaller unit", () => {
    expect(text).toContain("{2:NUMERICAL:=3e-7:6e-9} mm");
  });

  it("accepts what rounds to three figures", () => {
    expect(text).toContain("{2:NUMERICAL:=0.0167:0.00005} K/W");
  });

  it("embeds the figure and the worked solution", () => {
    const [file] = all(document, "file");
    expect(Buffer.from(file!.textContent!, "base64")).toEqual(PNG);
    expect(text).toContain(`src="@@PLUGINFILE@@/${file!.getAttribute("name")}"`);
    expect(field("generalfeedback")).toMatch(/\\\[q = .*2400/);
  });

  it("says what Moodle cannot do", () => {
    expect(notices.join("\n")).toMatch(/no units, and carries no errors[^]*part d earns no points/);
  });

  it("files distinct variants under a category for each question", () => {
    const quiz = parseXml(exported("moodle", 4, RANDOM, WALL).bytes);
    const types = all(quiz, "question").map((one) => one.getAttribute("type"));
    const block = ["category", "cloze", "cloze", "cloze", "cloze"];
    expect(types).toEqual([...block, ...block]);
    expect(texts(quiz, "category")[1]!.trim()).toBe(
      "$course$/top/Homework 1/2. Wall & window // pane",
    );
    expect(new Set(texts(quiz, "questiontext").slice(0, 4)).size).toBe(4);
  });
});

describe("a QTI package", () => {
  const open = (bytes: Buffer) => {
    const files = unzipSync(bytes);
    const resources = all(parseXml(files["imsmanifest.xml"]!), "resource");
    const paths = resources.map((one) => one.getAttribute("href")!);
    return { files, paths, quiz: parseXml(files[paths[0]!]!) };
  };
  const { files, paths, quiz } = open(exported("qti", 2, WALL).bytes);
  const groups = all(quiz, "section").slice(1);
  const items = groups.map((group) => all(group, "item")[0]!);

  it("lists every file in its manifest", () => {
    expect(["imsmanifest.xml", ...paths].sort()).toEqual(Object.keys(files).sort());
    expect(texts(items[0]!, "mattext")[0]).toContain(`%24IMS-CC-FILEBASE%24/${paths[2]}`);
  });

  it("draws one item from a group for each part", () => {
    expect(groups.map((group) => all(group, "item").length)).toEqual([2, 2, 2, 2, 2]);
    expect(texts(quiz, "points_per_item")).toEqual(["1.5", "1", "1", "1", "1"]);
    expect(items.map((item) => texts(item, "fieldentry")[0]!.replace("_question", ""))).toEqual([
      "numerical",
      "numerical",
      "multiple_choice",
      "essay",
      "numerical",
    ]);
    expect(texts(items[2]!, "varequal")).toEqual([
      all(items[2]!, "response_label")[1]!.getAttribute("ident"),
    ]);
  });

  it("gives points for right methods alone, since Canvas would give a mistake full credit", () => {
    expect(texts(items[0]!, "vargte")).toEqual(["2352", "2587.2"]);
    expect(texts(items[0]!, "varlte")).toEqual(["2448", "2692.8"]);
  });

  it("repeats the problem and the earlier parts in each item, with Canvas's math", () => {
    const [text] = texts(items[1]!, "mattext");
    expect(text).toMatch(/A wall of 3[^]*heat rate[^]*creep/);
    expect(text).not.toMatch(/Which way|2400|\\\(/);
    expect(text).toContain('src="/equation_images/k%2520%253D');
  });

  it("chooses units that four decimals can hold", () => {
    expect(texts(items[1]!, "mattext")[0]).toContain("<strong>nm</strong>");
    expect(texts(items[1]!, "varequal")).toEqual(["0.3"]);
    expect(texts(items[4]!, "mattext")[0]).toContain("<strong>× 10⁻³ K/W</strong>");
    expect([texts(items[4]!, "vargte"), texts(items[4]!, "varlte")]).toEqual([
      ["16.65"],
      ["16.75"],
    ]);
  });

  it("shares groups between questions to pick from, or else says that it cannot", () => {
    const shared = open(exported("qti", 2, { pick: 1, from: [WALL, WALL] }).bytes);
    expect(all(all(shared.quiz, "section")[1]!, "item")).toHaveLength(4);
    const { notices } = exported("qti", 1, { pick: 1, from: [WALL, RANDOM] });
    expect(notices.join()).toContain("Canvas cannot pick 1 of these 2");
  });
});

describe("a platform's limits", () => {
  const LONG = bankIds().filter((id) => id.startsWith("transient/"));
  const written = (part: string) => {
    const text = `title: One\nparts: [{ ask: "?", ${part} }]`;
    const from = [{ id: "one", question: loadQuestion({ id: "one", file: "one.yaml", text }) }];
    return (format: "moodle" | "qti") =>
      exportQuiz({ title: "Quiz", slots: [{ pick: 1, from }] }, format, { variants: 1, seed: "" });
  };
  const quizIn = (zip: Buffer) =>
    parseXml(
      Object.entries(unzipSync(zip)).find(([name]) => /\/gradeflux_\w+\.xml$/.test(name))![1],
    );
  const feedbackIn = (zip: Buffer) =>
    all(quizIn(zip), "itemfeedback").map((one) => texts(one, "mattext")[0]!);

  it("keep Canvas's feedback within 5120 characters, with its answer", () => {
    const { bytes, notices } = exported("qti", 1, ...LONG);
    for (const feedback of feedbackIn(bytes)) {
      expect(feedback.length).toBeLessThanOrEqual(5120);
      expect(feedback).toContain("<strong>Answer</strong>");
    }
    expect(notices.join()).toContain("formulas as plain text");

    const essay = written(`type: written, answer: ${"word ".repeat(1200)}`)("qti");
    expect(feedbackIn(essay.bytes)[0]!.length).toBeLessThanOrEqual(5120);
    expect(essay.notices.join()).toContain("some solutions are left out");
  });

  it("break a long equation for Moodle's feedback box", () => {
    const sum = "1234.5 * 2345.6 + 3456.7 * 4567.8 + 5678.9 * 6789.1 + 7891.2 * 8912.3";
    const [feedback] = texts(
      parseXml(written(`answer: ${sum}`)("moodle").bytes),
      "generalfeedback",
    );
    expect(feedback).toMatch(/overflow-x: auto[^]*8912\.3\\\]<\/p><p>\\\[\{\} = 1\.276/);
  });

  it("have Moodle show a rounded key, and mark by the true bounds", () => {
    // 1000/7 is 142.857142…, and 2% of it is 2.857142…: the bounds are 140 and 145.714285…
    const xml = written("answer: 1000 / 7")("moodle").bytes.toString();
    const answers = /NUMERICAL:([^}]*)/
      .exec(xml)![1]!
      .split("~")
      .map((one) => one.slice(1).split(":").map(Number));
    const isRight = (typed: number) =>
      answers.some(([key, margin]) => Math.abs(typed - key!) <= margin!);
    expect(answers[0]![0]).toBe(142.9);
    expect([139.999999, 140.000001, 145.714285, 145.714287].map(isRight)).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });

  it("leave an exact answer without a margin, in a unit that holds its decimals", () => {
    const count = written("answer: 12, tolerance: exact");
    expect(count("moodle").bytes.toString()).toContain("{1:NUMERICAL:=12:0}");
    const bounds = (zip: Buffer) =>
      ["vargte", "varlte"].flatMap((name) => texts(quizIn(zip), name));
    expect(bounds(count("qti").bytes)).toEqual(["12", "12"]);
    const small = written("answer: '0.00025 [m]', unit: m, tolerance: exact")("qti");
    expect([bounds(small.bytes), small.notices.join()]).toEqual([
      ["0.25", "0.25"],
      expect.stringContaining("asked in mm"),
    ]);
  });
});

it.each(["moodle", "qti"] as const)("gives the same %s bytes for the same seed", (format) => {
  const bytes = (seed: string) => exportQuiz(quizOf(RANDOM), format, { variants: 3, seed }).bytes;
  expect(bytes("one").equals(bytes("one"))).toBe(true);
  expect(bytes("one").equals(bytes("two"))).toBe(false);
});

it("refuses more variants than a file can hold", () => {
  expect(() => exported("moodle", 2501, WALL, RANDOM)).toThrow("at most 2500");
});
