import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { markdownHtml } from "../../src/document/html.js";
import { presentQuestion } from "../../src/question/present/present.js";
import { answer, datasets, imported, importOne, PNG, question, quiz } from "./sample.js";

const numerical = (html: string, rest = answer("5", 0.1), files = "") =>
  question("numerical", "One", html, rest, files);
const calculated = (rest: string, columns: Record<string, number[]>, html = "Find it.") =>
  question("calculated", "One", html, rest + datasets(columns));
const statement = ({ loaded, rows }: ReturnType<typeof importOne>, row = 0) =>
  presentQuestion(loaded, rows[row]!);
const shown = (one: ReturnType<typeof importOne>) =>
  markdownHtml(statement(one).text, { math: "tex" });
const answersOf = ({ rows }: ReturnType<typeof importOne>) =>
  rows.map(({ keys }) => (keys.a as { answer: number }).answer);

describe("a formula", () => {
  it.each([
    ["-{a}**2", -49],
    ["{b}**2", 6.25],
    ["2**3**2", 512],
    ["2**-1", 0.5],
    ["{a}-({a}-1)", 1],
    ["{a}/(2*{a})", 0.5],
    ["{a}-{b}", 9.5],
    ["{a} % {b}", 1],
    ["-7.9 % 3", -1],
    ["fmod({a}, {b})", 2],
    ["round({b})", -3],
    ["ROUND(1250, -2)", 1300],
    ["log(exp(2))", 2],
    ["log(8, 2)", 3],
    ["1/log(8, 2)*3", 1],
    ["pow({a}+1, 1/3)", 2],
    ["sin(deg2rad(30))", 0.5],
    ["rad2deg(atan2(1, 1))", 45],
    ["log1p(expm1(2)) * PI()/pi()", 2],
    ["{a} > 5 && !({b} > 0) ? 10 : 20", 10],
    ["({a} > 5) + ({a} <> 7 || 0) + 1", 2],
    ["0 ?: 4", 4],
    ["max(1, {a}, 3) * 1.5E2", 1050],
    ["010", 8],
  ])("%s is %d, as in PHP", (php, value) => {
    const one = importOne(calculated(answer(php, 0.01), { a: [7], b: [-2.5] }));
    expect(answersOf(one)[0]).toBeCloseTo(value, 10);
  });

  it.each([
    ["{a}^2", "not a power"],
    ["{a} << 2", 'at "<<"'],
    ["decbin({a})", "decbin()"],
    ["{c} + 1", "{c}, which has no data set"],
    ["(1 + 2", "ends too soon"],
    ["sqrt(-{a})", "not a finite number"],
  ])("%s is left out, and the rest goes on", (php, reason) => {
    const result = imported(quiz(calculated(answer(php, 0.01), { a: [7] }), numerical("Next")));
    expect(result.leftOut).toEqual([{ name: "One", reason: expect.stringContaining(reason) }]);
    expect(result.questions).toHaveLength(1);
  });
});

describe("a tolerance", () => {
  it.each([
    ["relative", 1, 0.1, ["90", "110"], ["89.9", "110.1"]],
    ["absolute", 2, 0.5, ["99.5", "100.5"], ["99.4", "100.6"]],
    ["geometric", 3, 0.25, ["80", "100", "121", "125"], ["79.9", "125.1"]],
    ["0", 1, 0, ["100"], ["100.0001"]],
  ])("that is %s keeps Moodle's bounds", (_, type, size, inside, outside) => {
    const one = importOne(calculated(answer("2*{a}", size, { type }), { a: [50, 7] }, "{a}"));
    expect(answersOf(one)).toEqual([100, 14]);
    for (const typed of inside) expect(one.mark(typed).verdict).toBe("correct");
    for (const typed of outside) expect(one.mark(typed).verdict).toBe("wrong");
    expect(one.source.text.includes("tolerance: exact")).toBe(size === 0);
  });

  it("of 0 on an answer of 0 accepts 0", () => {
    expect(importOne(numerical("Nought?", answer("0", 0))).mark("0").verdict).toBe("correct");
  });
});

describe("stored data", () => {
  it("keeps the rows together, as far as every wildcard has one", () => {
    const columns = { "my x": [1, 2, 3], name: [10, 20] };
    const one = importOne(calculated(answer("{my x}+{name}", 0.01), columns, "{my x}, {name}"));
    expect(answersOf(one)).toEqual([11, 22]);
    expect(statement(one, 1).text).toBe("2, 20");
    expect(one.notices).toContain("only 2 of 3");
  });

  it("names a row that no student will get", () => {
    const one = imported(quiz(calculated(answer("1/{a}", 0.01), { a: [1, 0, 2] })));
    expect(one.questions[0]!.notices).toEqual([
      expect.stringContaining("no student will get row 2"),
    ]);
  });

  it("is drawn from the ranges where Moodle has none", () => {
    const range = `<dataset_definitions><dataset_definition><name><text>a</text></name>
      <minimum><text>2</text></minimum><maximum><text>3</text></maximum><decimals><text>1</text></decimals>
      </dataset_definition></dataset_definitions>`;
    const tenths = answersOf(
      importOne(question("calculatedsimple", "One", "{a}", answer("10*{a}", 0.01) + range)),
    );
    expect(tenths.every((n) => Number.isInteger(n) && n >= 20 && n <= 30)).toBe(true);
    expect(new Set(tenths).size).toBeGreaterThan(5);
  });

  it("fills in the options of a choice, rounded as Moodle does", () => {
    const option = (text: string, fraction: number) =>
      `<answer fraction="${fraction}"><text>${text}</text><correctanswerformat>1</correctanswerformat>
       <correctanswerlength>2</correctanswerlength></answer>`;
    const rest = option("{={a}*3} m", 0) + option("{={a}/3} m", 100) + datasets({ a: [10] });
    const one = importOne(question("calculatedmulti", "One", "A third of {a}?", rest));
    expect(statement(one).parts[0]).toMatchObject({
      options: [{ text: "30 m" }, { text: "3.33 m" }],
    });
    expect(one.rows[0]!.keys.a).toEqual({ type: "choice", answer: "B" });
  });
});

describe("answers", () => {
  const units = (...pairs: [string, number][]) =>
    `<units>${pairs.map(([name, by]) => `<unit><multiplier>${by}</multiplier><unit_name>${name}</unit_name></unit>`).join("")}</units>`;

  it("that earn a share become mistakes, and other right ones are accepted", () => {
    const one = importOne(
      numerical(
        "Root?",
        answer("5", 0.1) +
          answer("-5", 0.1) +
          answer("25", 0.1, { fraction: 25, say: "Take the root." }),
      ),
    );
    expect(one.mark("-5").verdict).toBe("correct");
    expect(one.mark("25")).toMatchObject({ points: 0.25, feedback: "Take the root." });
  });

  it("do not lose the question to a wider band round the key, or to feedback that tells", () => {
    const rest =
      answer("2*{a}", 0.01) +
      answer("2*{a}", 0.1, { fraction: 50 }) +
      answer("{a}", 0.01, { fraction: 0, say: "It is {=2*{a}}." });
    const one = importOne(calculated(rest, { a: [3, 4] }, "Double {a}."));
    expect(one.notices).toMatch(/earned 50%, and now earns 0[^]*feedback is left out/);
  });

  it("keep their unit", () => {
    const power = importOne(
      calculated(answer("{a}+500", 0.01) + units(["W", 1], ["kW", 0.001]), { a: [1000] }),
    );
    expect([power.mark("1.5 kW").verdict, power.mark("1500").verdict, power.notices]).toEqual([
      "correct",
      "correct",
      "",
    ]);
    const warmth = importOne(calculated(answer("{a}-30", 0.01) + units(["°C", 1]), { a: [10] }));
    expect([answersOf(warmth), warmth.mark("253.15 K").verdict]).toEqual([[-20], "correct"]);
    const apples = importOne(numerical("How many?", answer("5", 0.1) + units(["apples", 1])));
    expect(statement(apples).parts[0]!.ask).toBe("Give your answer in apples.");
  });
});

describe("text", () => {
  it.each([
    ["{{secret}} and {{#if x}} {{{y}}}", "<p>{{secret}} and {{#if x}} {{{y}}}</p>"],
    ["$5 or $x$, 2*3*4, _a_ and `b`", "<p>$5 or $x$, 2*3*4, _a_ and `b`</p>"],
    [
      String.raw`C:\temp [a](b) &lt;b&gt; &amp;lt;`,
      String.raw`<p>C:\temp [a](b) &lt;b&gt; &amp;lt;</p>`,
    ],
    ["<p># one</p><p>1. two</p><p>- three</p>", "<p># one</p>\n<p>1. two</p>\n<p>- three</p>"],
    [
      "<b>Bold </b>m<sup>2</sup><br>next<script>alert(1)</script>",
      "<p><strong>Bold</strong> m²<br>next</p>",
    ],
    [String.raw`\(a_1 &lt; \frac{{b}}{2}\)`, String.raw`<p>\(a_1 &lt; \frac{ {b}}{2}\)</p>`],
    [String.raw`\(3\)\(4\)5`, String.raw`<p>\(3\) \(4\) 5</p>`],
    ["<ol><li>a</li><li><p>b</p></li></ol>", '<ol start="1"><li>a</li><li>b</li></ol>'],
  ])("%s stays as it looked", (html, expected) => {
    expect(shown(importOne(numerical(html)))).toBe(expected);
  });

  it("keeps a table", () => {
    const html = "<table><tr><th>x</th><th>a|b</th></tr><tr><td>1</td><td>2</td></tr></table>";
    expect(shown(importOne(numerical(html)))).toMatch(
      />x<\/th>.*>a\|b<\/th>.*<td>1<\/td><td>2<\/td>/,
    );
  });

  it("has declared wildcards filled in, and TeX's braces left alone", () => {
    const html = String.raw`\(\frac{{a}}{b}\) is {={a}/8}, {b}`;
    expect(shown(importOne(calculated(answer("{a}*9", 0.01), { a: [3] }, html)))).toBe(
      String.raw`<p>\(\frac{{3}}{b}\) is 0.375, {b}</p>`,
    );
  });

  it("has a wildcard filled in as an exponent", () => {
    const one = importOne(calculated(answer("10**{a}", 0.01), { a: [3] }, "10<sup>{a}</sup>"));
    expect(shown(one)).toMatch(/^<p>10\\\(\{\}\^\{+3\}+\\\)<\/p>$/);
  });

  it("keeps its pictures, from a file or from a data address", () => {
    const base64 = PNG.toString("base64");
    const file = `<file name="a b.png" path="/" encoding="base64">${base64}</file>`;
    for (const src of ["@@PLUGINFILE@@/a%20b.png", `data:image/png;base64,${base64}`]) {
      const one = importOne(numerical(`See <img src="${src}" alt="A ramp">`, undefined, file));
      expect(Object.values(one.source.images!)).toEqual([base64]);
      expect(statement(one).figure).toMatchObject({ kind: "image", alt: "A ramp" });
    }
    const { leftOut } = imported(quiz(numerical('<img src="@@PLUGINFILE@@/lost.png">')));
    expect(leftOut[0]!.reason).toContain("lost.png is not in the file");
  });
});

describe("cloze", () => {
  it("makes a part of each line that ends in a gap", () => {
    const one = importOne(
      question(
        "cloze",
        "One",
        String.raw`<p>A pump.</p><p>a) Power? {2:NM:~%100%-3,4:-0.17~%50%3.4:0.17#Sign \#1 \}} kW<br>
        b) On? {:MC:No~=Yes#Good}</p><p>Look twice.</p>`,
      ),
    );
    expect(statement(one)).toMatchObject({
      text: "A pump.",
      parts: [
        { ask: "Power?", unit: "kW", points: 2 },
        { ask: "On?\n\nLook twice.", options: [{ text: "No" }, { text: "Yes" }] },
      ],
    });
    expect(one.rows[0]!.keys).toMatchObject({
      a: { answer: -3.4, low: -3.57 },
      b: { answer: "B" },
    });
    expect(one.mark("3.4")).toMatchObject({ points: 1, feedback: "Sign #1 }" });
  });

  it("letters the gaps that stand within a sentence or in math", () => {
    const one = importOne(
      question("cloze", "One", String.raw`From {1:NM:=1:0.1} to \(x = {1:NM:=2:0.1}\) in all.`),
    );
    expect(shown(one)).toBe(
      String.raw`<p>From __(a)__ to \(x = \underline{\quad\text{(b)}\quad}\) in all.</p>`,
    );
  });

  const variant = (n: number, side: number, gap: string) =>
    question(
      "cloze",
      `Square ${n}`,
      `<p>A square has \\(s = ${side}\\).</p><p>Area? {1:NM:=${gap}} m<sup>2</sup></p>`,
    );

  it("folds the variants of one problem into rows", () => {
    const one = importOne(variant(1, 2, "4:0.2"), variant(2, 3, "9:0.45"), variant(3, 10, "100:5"));
    expect(one.source.id).toBe("square");
    expect(one.source.text).toContain("- { s: 3, answer_a: 9 }");
    expect(one.rows[2]!.keys.a).toMatchObject({ answer: 100, low: 95, high: 105 });
  });

  it("keeps apart those whose tolerances cannot be one, and other problems", () => {
    const other = question(
      "cloze",
      "Square 3",
      "<p>Perimeter of 5? {1:NM:=20:1} m<sup>2</sup></p>",
    );
    const { questions } = imported(quiz(variant(1, 2, "4:0.2"), variant(2, 3, "9:1"), other));
    expect(questions).toHaveLength(3);
  });
});

describe("a file", () => {
  it("has each question that cannot come along listed by name", () => {
    const { leftOut } = imported(
      quiz(
        question("ddmarker", "Map", "Where?"),
        question("cloze", "Capital", "{1:SA:Paris}"),
        question("numerical", "Half", "?", answer("1", 0, { fraction: 50 })),
        question("constructor", "Odd", "?"),
      ),
    );
    expect(leftOut.map(({ name, reason }) => `${name}: ${reason}`).join("\n")).toMatch(
      /^Map: .*"ddmarker".*\nCapital: no answer earns 100%\nHalf: no answer earns 100%\nOdd: /,
    );
  });

  it("gives safe and distinct names", () => {
    const names = ["../../etc/passwd", "CON", "???", "Wärme", "WARME"];
    const { questions } = imported(
      quiz(...names.map((name) => question("numerical", name, name, answer("5", 1)))),
    );
    expect(questions.map(({ source }) => source.id)).toEqual([
      "etc-passwd",
      "con-question",
      "question",
      "warme",
      "warme-2",
    ]);
  });

  it("is read in the encoding that it declares or marks, and in no guessed one", () => {
    const xml = quiz(numerical("5 µm at 20 °C"));
    const latin = iconv.encode(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`, "latin1");
    for (const bytes of [latin, iconv.encode(xml, "utf-16le", { addBOM: true })]) {
      expect(imported(bytes).questions[0]!.source.text).toContain("5 µm at 20 °C");
    }
    expect(() => imported(iconv.encode(xml, "latin1"))).toThrow("bank.xml:2  this is not UTF-8");
  });

  it.each([
    ['<!DOCTYPE quiz [<!ENTITY x SYSTEM "wall.yaml">]><quiz>&x;</quiz>', "entities"],
    ["<quiz>\n<question type='cloze'>\n</quiz>", /bank.xml:\d+ {2}not valid XML/],
    ["name,score", "not Moodle XML"],
    ["<quiz/>", "no questions"],
  ])("%s is refused", (xml, problem) => {
    expect(() => imported(xml)).toThrow(problem);
  });
});
