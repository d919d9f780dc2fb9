import { describe, expect, it } from "vitest";
import type { Paper } from "../../src/document/paper.js";
import { renderPdf, renderSlips } from "../../src/document/pdf/render.js";
import type { Statement } from "../../src/question/present/statement.js";
import { found } from "../needs.js";
import { pageTexts, pageWords } from "./read-pdf.js";
import { pipe, samplePaper, solution } from "./sample-paper.js";

const pagesOf = async (changes: Partial<Paper>): Promise<string[]> =>
  pageTexts(await renderPdf(samplePaper(changes)));
const asking = (...statements: Statement[]): Partial<Paper> => ({
  questions: statements.map((statement) => ({ statement })),
});

describe.runIf(found.pdftotext)("a paper, as pdftotext reads it", { timeout: 60_000 }, () => {
  it("has quantities that can be searched for, in math and out", async () => {
    const [page] = await pagesOf({});
    for (const text of ["k = 0.04 W/(m·K)", "h = 10 W/(m²·K)", "80 mm", "180 °C"]) {
      expect(page).toContain(text);
    }
  });

  it("has each student's own digits", async () => {
    expect((await pagesOf(asking(pipe("0.07"))))[0]).toContain("k = 0.07 W/(m·K)");
    expect((await pagesOf(asking(pipe("0.31"))))[0]).toContain("k = 0.31 W/(m·K)");
  });

  it.each(["Zoë Łukasiewicz", "Nguyễn Thị Hồng", "Иванов Пётр", "*A* $b$ <c>"])(
    "has the name %s, the code and the number on each page",
    async (name) => {
      const pages = await pagesOf({ student: { id: "s7", name }, ...asking(pipe(), pipe()) });
      expect(pages.length).toBeGreaterThan(1);
      pages.forEach((page, i) => {
        expect(page).toContain(`${name} s7 K7QM-3XD`);
        expect(page).toContain(`Page ${i + 1} of ${pages.length}`);
      });
    },
  );

  it("asks for each kind of answer", async () => {
    const text = (await pagesOf({ student: undefined })).join("");
    expect(text).toMatch(/Name Student ID/);
    expect(text).toMatch(/\[2 points\]\s+within 2% 1a W/);
    expect(text).toContain("B. That of the air");
    expect(text).toContain("in terms of k and h");
  });

  it("never parts a number from its unit, nor a heading from its text", async () => {
    const statements = Array.from({ length: 24 }, (_, i) => ({
      ...pipe(),
      figure: undefined,
      text: "It is so. ".repeat(i) + "The wall is 125\u00a0mm thick and 40 m long. ".repeat(8),
    }));
    for (const page of await pagesOf(asking(...statements))) {
      expect(page).not.toMatch(/(125|40)\n/);
      expect(page).not.toMatch(/Question \d+\..*\s+ME 320/);
    }
  });

  it("keeps long formulas, words and tables inside the margins", async () => {
    const cells = `|${" Conductivity |".repeat(14)}\n`;
    const text = [
      `$${"abc+".repeat(60)}d$`,
      `$$\\frac{${"x".repeat(200)}}{2}$$`,
      "w".repeat(300),
      `${cells}|${"-|".repeat(14)}\n${cells}`,
    ].join("\n\n");
    const paper = samplePaper({ questions: [{ statement: { ...pipe(), text }, solution }] });
    const words = pageWords(await renderPdf(paper)).flat();
    expect(words.filter((word) => word.text === "Conductivity")).toHaveLength(28);
    expect(words.filter(({ left, right }) => left < 74 || right > 595.28 - 74)).toEqual([]);
  });

  it("leaves more room on an exam", async () => {
    const questions = asking(pipe(), pipe(), pipe(), pipe());
    const [homework, exam] = [
      await pagesOf(questions),
      await pagesOf({ ...questions, kind: "exam" }),
    ];
    expect(exam.length).toBeGreaterThan(homework.length);
  });

  it("puts the answer sheet on its own sheet, with 2a in one place whatever comes before", async () => {
    const places = [];
    for (const first of [pipe(), { ...pipe(), parts: pipe().parts.slice(0, 1) }]) {
      const pages = pageWords(
        await renderPdf(samplePaper({ answerSheet: true, ...asking(first, pipe()) })),
      );
      expect(pages.length % 2).toBe(1);
      places.push(pages.at(-1)?.find((word) => word.text === "2a"));
    }
    expect(places[0]).toBeDefined();
    expect(places[1]).toEqual(places[0]);
  });

  it("gives feedback in words, and then the solution", async () => {
    const marks = [
      {
        id: "a",
        typed: "*912* $W$",
        verdict: "wrong",
        points: 0.5,
        feedback: "Check the radius.",
      } as const,
    ];
    const text = (await pagesOf({ questions: [{ statement: pipe(), marks, solution }] })).join("");
    expect(text).toContain("Score: 0.5 of 5.5 points");
    expect(text).toContain("Your answer: *912* $W$");
    expect(text).toMatch(
      /Partly right: 0.5 of 2 points. Check the radius.[^]*Answer: q = 541 W[^]*Common mistakes/,
    );
  });

  it("shows ids and no name in a catalogue", async () => {
    const questions = [{ id: "conduction/pipe", statement: pipe(), solution }];
    const [page] = await pagesOf({ kind: "catalogue", student: undefined, questions });
    expect(page).toContain("conduction/pipe");
    expect(page).not.toContain("Name");
  });

  it("prints six sign-in slips to a page", async () => {
    const slips = Array.from({ length: 7 }, (_, i) => ({
      name: "Sample",
      studentId: `s${i}`,
      code: `CODE-${i}`,
      link: `https://example.edu/${i}`,
    }));
    const pages = pageTexts(await renderSlips({ course: "ME 320", size: "Letter", slips }));
    expect(pages.map((page) => page.match(/CODE-/g)?.length)).toEqual([6, 1]);
    expect(pages[1]).toMatch(/Sample \(s6\)[^]*CODE-6\s+https:\/\/example.edu\/6/);
  });
});
