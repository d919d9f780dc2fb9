import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { markdownHtml } from "../../src/document/html.js";
import { markAnswers } from "../../src/marking/mark.js";
import { plainText } from "../../src/question/present/plain-text.js";
import { presentQuestion } from "../../src/question/present/present.js";
import { workOut } from "../../src/question/present/work-out.js";
import { loadQuestion } from "../../src/question/read/load.js";
import { answer, imported, importOne, PNG, question, quiz, rowsOf } from "./sample.js";

type One = Pick<ReturnType<typeof importOne>, "loaded" | "rows">;

const statement = ({ loaded, rows }: One, row = 0) => presentQuestion(loaded, rows[row]!);
const solution = ({ loaded, rows }: One, row = 0) => workOut(loaded, rows[row]!);
const marks = ({ loaded, rows }: One, typed: Record<string, string>, row = 0) =>
  markAnswers(loaded, rows[row]!, typed, {}).parts;
const verdicts = (...given: Parameters<typeof marks>) => marks(...given).map((one) => one.verdict);
const cloze = (html: string) => importOne(question("cloze", "One", html));

function fixture(name: string) {
  const { questions, leftOut } = imported(
    readFileSync(`test/fixtures/exchange/moodle/${name}.xml`),
  );
  expect(leftOut).toEqual([]);
  return questions.map(({ source, notices }) => {
    const loaded = loadQuestion(source);
    return { loaded, rows: rowsOf(loaded), notices: notices.join("\n") };
  });
}

const bank = new Map(fixture("teachers-bank").map((one) => [one.loaded.title, one]));

describe("math between doubled dollars", () => {
  it("stays in its sentence", () => {
    expect(statement(fixture("inline-double-dollar")[0]!).text).toBe(
      "A slab of thickness $L$ = 0.2 m has conductivity $k$ = 2 W/(m K).",
    );
  });

  it.each([
    ["<p>So</p><p>$$a=b$$.</p>", "So\n\n$$a=b$$."],
    ["So<br>$$a=b$$<br>here", "So\\\n$$a=b$$\\\nhere"],
    [String.raw`So \[a=b\] here`, "So $$a=b$$ here"],
    [
      String.raw`So $$\begin{align}a&=b\end{align}$$`,
      String.raw`So $$\begin{align}a&=b\end{align}$$`,
    ],
    ["<ul><li>$$a$$</li></ul>", "- $a$"],
  ])("in %s is displayed only where it was meant to be", (html, text) => {
    expect(statement(cloze(`${html}<p>x = {1:NM:=1:0.1}</p>`)).text).toBe(text);
  });
});

describe("a unit after a gap", () => {
  it("is kept, whatever follows it or another gap", () => {
    const [circuit, filter] = fixture("units-after-gaps");
    expect(verdicts(circuit!, { a: "3000 mA", b: "36 W" })).toEqual(["correct", "correct"]);
    expect(statement(circuit!).parts[0]!.ask).toMatch(/^I = .* A, the current\.$/);
    expect(verdicts(filter!, { a: "20 dB", b: "0.34 kHz" })).toEqual(["correct", "correct"]);
    expect(statement(filter!).parts).toMatchObject([{ unit: "dB" }, { unit: "Hz" }]);
    expect(filter!.notices).toBe("");
  });

  it("stays in the words where it is not known", () => {
    const one = cloze("<p>Power? {1:NM:=20:1} dBm</p>");
    expect(statement(one).parts[0]!.ask).toMatch(/ dBm$/);
    expect(one.notices).toContain('"dBm" is not known, so part a');
  });

  it.each([
    ["m from the wall", "m"],
    ["m in length", "m"],
    ["N m, clockwise", "N·m"],
    ["kW (to one decimal)", "kW"],
    ["[kg/s]", "kg/s"],
    ["&nbsp;&deg;C.", "°C"],
    ["W/mK", "W/(m·K)"],
    ["J/kg K", "J/(kg·K)"],
    ["W/(m<sup>2</sup> K)", "W/(m²·K)"],
    [String.raw`\(\mathrm{m/s^2}\) downwards`, "m/s²"],
    ["h {1:NM:=5:1} min", "h"],
    ["<b>kPa</b>", "kPa"],
    ["in", "in"],
    ["in all", ""],
    ["in {1:NM:=5:1}", ""],
    ["m per second", "m/s"],
    ["m per lap", ""],
    ["Nm", "N·m"],
    ["kNm clockwise", "kN·m"],
    ["Nmm", "N·mm"],
    ["kgm/s", "kg·m/s"],
    ["W/m2K", "W/(m²·K)"],
    ["KW", "kW"],
    ["seconds", "s"],
    ["<sup>o</sup>C", "°C"],
    ["<b>m</b><b><sup>2</sup></b>", "m²"],
    ['<span style="font-family: Symbol">m</span>m', "µm"],
    ...["mw", "pounds", "degrees", "y", "pts", "mint", "VAT", "dB(A)", "As before"].map((tail) => [
      tail,
      "",
    ]),
    ["t + {1:NM:=5:1}", ""],
  ])("%s is %j", (tail, unit) => {
    expect(statement(cloze(`It is {1:NM:=2:0.1} ${tail}`)).parts[0]).toMatchObject({ unit });
  });
});

it("finds the unit of a gap that is set in bold", () => {
  const [part] = statement(cloze("<b>p = {1:NM:=2:0.1} kPa</b>")).parts;
  expect([part, markdownHtml(part!.ask)]).toMatchObject([
    { unit: "kPa" },
    "<p><strong>p = ______ kPa</strong></p>",
  ]);
});

describe("a text gap", () => {
  it("that holds a number is a number part, and a word costs no other gap", () => {
    const [heater, flow] = fixture("text-gaps");
    expect(verdicts(heater!, { a: "10.8 MJ" })).toEqual(["correct"]);
    expect(verdicts(heater!, { a: "3.001" })).toEqual(["wrong"]);
    expect(verdicts(flow!, { a: "12050", b: "81", c: "Colburn" })).toEqual([
      "correct",
      "correct",
      "pending",
    ]);
    expect(solution(flow!).parts[2]!.answer).toBe("Colburn");
    expect(flow!.notices).toContain("written part");
  });

  it.each([
    ["SA:=−2,5", -2.5],
    ["MW:=four~=4", 4],
    ["SHORTANSWER_C:=1.000~=1,000~=1000", 1000],
    ["SAC:=0", 0],
  ])("%s is the number %d alone", (gap, value) => {
    const { a } = cloze(`Say {1:${gap}}`).rows[0]!.keys;
    expect(a).toMatchObject({ answer: value });
    expect(a).not.toHaveProperty("also");
  });

  it.each(["0110", "1,250", "10.0.0.1", "1/2", "12345678901234567890", "1. Mai", "a*b"])(
    "%s is no quantity",
    (text) => {
      const { answer } = solution(cloze(`Say {1:SA:=${text}}`)).parts[0]!;
      expect(markdownHtml(answer)).toBe(`<p>${text.replace("*", "…")}</p>`);
    },
  );

  it("gives the marker every answer, with its credit and feedback", () => {
    const one = cloze(
      "{1:SAC:=Rome~=Roma~%50%Milan#Too far north.~*#See the map.} is the capital.",
    );
    expect(solution(one).parts[0]!.answer.split("\n\n")).toEqual([
      "Rome, or Roma",
      "Capital letters matter.",
      "Milan earns 50%. Too far north.",
      "Any other answer earns 0%. See the map.",
    ]);
  });

  it("may be an exponent", () => {
    const one = cloze("The area goes as r<sup>{1:SA:=2}</sup>.");
    expect(statement(one).text).toContain(String.raw`^{\underline{`);
    expect(one.mark("2").verdict).toBe("correct");
  });

  it("is read alike as a question of its own", () => {
    const one = importOne(
      question("shortanswer", "One", "6 × 7?", answer("42", 0) + answer("forty-two", 0)),
    );
    expect(one.mark("42.0").verdict).toBe("correct");
    expect(one.notices).toContain('"forty-two" is left out');
  });
});

describe("options", () => {
  it("become a choice", () => {
    const [one] = fixture("multichoice");
    expect([verdicts(one!, { a: "A" }), verdicts(one!, { a: "B" })]).toEqual([
      ["correct"],
      ["wrong"],
    ]);
  });

  it("keep their math, pictures and feedback, and each loss is named", () => {
    const one = bank.get("Profile")!;
    expect(statement(one).parts[0]).toMatchObject({
      points: 2,
      options: [{ text: "$T = a x^2$" }, { text: "Picture B" }, { text: "Any falling curve" }],
      figure: { images: [{ label: "B", bytes: PNG }], alt: "B: A ramp" },
    });
    expect(one.rows[0]!.keys.a).toMatchObject({ answer: "B" });
    expect(marks(one, { a: "A" })[0]!.feedback).toMatch(
      /^That needs a source\.\s+Integrate twice\.$/,
    );
    expect(solution(one).parts[0]!.say).toBe("The flux is the same at every depth.");
    expect(one.loaded.topics).toEqual(["Heat", "conduction"]);
    for (const loss of ["shuffled", "negative", "(50%)", "partially correct", "hints", "penalty"]) {
      expect(one.notices).toContain(loss);
    }
  });

  it("of which several are right become yes-or-no parts that share the points", () => {
    const all = marks(bank.get("Intensive")!, { a: "A", b: "B", c: "A" });
    expect(all.map(({ points }) => points)).toEqual([0.33, 0.34, 0.33]);
  });

  it("of a true/false question go by their words, or else by their order", () => {
    const one = bank.get("Vacuum")!;
    expect(marks(one, { a: "A" })[0]!.feedback).toBe("Only radiation crosses it.");
    expect([verdicts(one, { a: "B" }), one.notices]).toEqual([["correct"], ""]);
    const german = importOne(
      question("truefalse", "One", "?", answer("Wahr", 0, { fraction: 0 }) + answer("Falsch", 0)),
    );
    expect(solution(german).parts[0]!.answer).toBe("(B) Falsch");
  });

  it("of a matching question are sorted, so that their order tells nothing", () => {
    const answers = solution(bank.get("Laws")!).parts.map((part) => part.answer);
    expect(answers).toEqual(["(C) Stefan", "(A) Fourier"]);
  });

  it("that are too many for a choice cost no other gap", () => {
    const many = Array.from({ length: 30 }, (_, n) => `~wrong ${n}`).join("");
    const one = cloze(`<p>Which? {1:MC:=right${many}}</p><p>How far? {1:NM:=3:1}</p>`);
    expect(solution(one).parts.map((part) => plainText(part.answer))).toEqual(["right", "3"]);
    expect(one.notices).toContain("one with 31 became a written part");
  });

  it("stay in questions of their own, though these differ in a number alone", () => {
    const prime = (n: number) =>
      question("truefalse", `Q${n}`, `${n} is prime.`, answer("true", 0));
    expect(imported(quiz(prime(5), prime(7))).questions).toHaveLength(2);
  });
});

describe("pictures", () => {
  it("leave no backslash, and may be the options of a gap", () => {
    const [plot, options] = fixture("pictures");
    expect(markdownHtml(statement(plot!).text)).toBe("<p>See the plot:</p>\n<p>Use it.</p>");
    expect(statement(options!).parts[0]).toMatchObject({
      options: [{ text: "Picture A" }, { text: "Picture B" }],
      figure: { images: [{ label: "A" }, { label: "B" }] },
    });
  });

  it("are all shown, and named where they stood", () => {
    const image = (side: number) => {
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}"/>`;
      return `<img src="data:image/svg+xml;base64,${btoa(svg)}" width="80">`;
    };
    const html = `Before: ${image(400)} After: ${image(40)}`;
    expect(statement(importOne(question("numerical", "One", html, answer("5", 1))))).toMatchObject({
      text: "Before: (picture 1) After: (picture 2)",
      figure: {
        images: [
          { label: "1", width: 60 },
          { label: "2", width: 30 },
        ],
      },
    });
  });

  it("that are missing from the feedback do not cost the question, and nor does an attachment", () => {
    const feedback = `<generalfeedback format="html"><text><![CDATA[<img src="@@PLUGINFILE@@/lost.png">]]></text></generalfeedback>`;
    const html = '<a href="@@PLUGINFILE@@/data.csv">The data</a>';
    const { notices } = importOne(question("numerical", "One", html, answer("5", 1) + feedback));
    expect(notices).toMatch(/data\.csv is left out[^]*lost\.png is not in the file/);
  });
});

it("gives variants a plain title, an exact tolerance and a bare answer", () => {
  const [one] = fixture("title-and-exact");
  expect(statement(one!)).toMatchObject({ title: "Wall", parts: [{ tolerance: "exactly" }] });
  expect(plainText(solution(one!, 1).parts[0]!.answer)).toBe("6");
  expect([verdicts(one!, { a: "6" }, 1), verdicts(one!, { a: "6.000001" }, 1)]).toEqual([
    ["correct"],
    ["wrong"],
  ]);
});

it("takes no neighbour of a large whole number for it", () => {
  const one = cloze("How many? {1:NM:=123456789012345:0}");
  expect(one.mark("123456789012345").verdict).toBe("correct");
  expect(one.mark("123456789012346").verdict).toBe("wrong");
});

it("folds a script's variants with gaps of every kind", () => {
  const one = bank.get("Window")!;
  const typed = { a: "100 W/(m^2 K)", b: "0.3 kW/m^2", c: "Fourier", d: "B" };
  expect(verdicts(one, typed, 1)).toEqual(["correct", "correct", "pending", "correct"]);
  expect(verdicts(one, typed, 0)).toEqual(["wrong", "wrong", "pending", "wrong"]);
});

it("letters each blank of a table as its first part", () => {
  const one = bank.get("Table of gaps")!;
  expect(statement(one).text.match(/\(\w\)/g)).toEqual(["(a)", "(d)", "(e)"]);
  expect(verdicts(one, { a: "A", b: "B", c: "A", d: "373.15 K", e: "0101" })).toEqual([
    ...Array<string>(4).fill("correct"),
    "pending",
  ]);
});

it("makes an essay a written part, and keeps a program's indents and quotes", () => {
  const one = bank.get("Flask")!;
  expect(statement(one).parts).toMatchObject([{ type: "written", points: 5 }]);
  expect(markdownHtml(statement(one).text)).toContain(
    `<code>${"\u00a0".repeat(4)}T -= k * (T - T_air)</code><br><code>print(&quot;T =&quot;, T)</code>`,
  );
  expect(solution(one).parts[0]!.answer).toBe("Radiation, and the stopper.");
  expect(one.notices).toMatch(/information for graders[^]*limit on words/);
});
