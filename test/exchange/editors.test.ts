import { describe, expect, it } from "vitest";
import { markdownHtml } from "../../src/document/html.js";
import { plainText } from "../../src/question/present/plain-text.js";
import { presentQuestion } from "../../src/question/present/present.js";
import { answer, datasets, importOne, question } from "./sample.js";

function read(html: string, type = "numerical", rest = answer("77", 1)) {
  const one = importOne(question(type, "One", html, rest));
  return { ...one, ...presentQuestion(one.loaded, one.rows[0]!) };
}
const styled = (style: string, words: string) => `<span style="${style}">${words}</span>`;
const options = (...texts: string[]) =>
  texts.map((text, place) => answer(text, 0, { fraction: place ? 0 : 100 })).join("");

describe("a merged cell", () => {
  const rows = (html: string, type?: string) =>
    read(`<table>${html}</table>`, type)
      .text.split("\n")
      .filter((line) => !line.includes("---"));

  it("leaves each number under its heading", () => {
    expect(
      rows(`<tr><th rowspan="2">Fluid<th colspan="2">At</tr><tr><th>T<th>p</tr>
        <tr><td rowspan="0">Water<td>20<td rowspan="2">1</tr><tr><td>80</tr><tr><td>90<td>2</tr>`),
    ).toEqual([
      "| Fluid | At | At |",
      "| Fluid | T | p |",
      "| Water | 20 | 1 |",
      "| Water | 80 | 1 |",
      "| Water | 90 | 2 |",
    ]);
  });

  it("asks its gap once", () => {
    const html = '<tr><td rowspan="2">{1:NM:=5:1}<td>a</tr><tr><td>b</tr>';
    expect(rows(html, "cloze")[1]).toBe("| | b |");
  });
});

describe("a look that has a meaning", () => {
  it.each([
    [styled("text-decoration: overline", "A·B"), String.raw`$\overline{\text{A·B}}$`],
    [
      styled("text-decoration:overline", `A+${styled("text-decoration:overline", "B")}`),
      String.raw`$\overline{\text{A+}\overline{\text{B}}}$`,
    ],
    ["<s>20% </s>5", String.raw`$\cancel{\text{20\%}}$ 5`],
    ["is <u>not</u>", String.raw`is $\underline{\text{not}}$`],
    [String.raw`<u>\(U\)</u>`, String.raw`$\underline{ U }$`],
    ["a <u>&nbsp; &nbsp;</u> b", String.raw`a \_\_\_\_\_\_ b`],
    [`10 ${styled("font-family: 'Symbol', serif", "m")}m`, "10 μm"],
    ['<font face="Symbol">D<i>q</i> &#xF0B4; W</font>', "Δ*θ* × Ω"],
    [`m${styled("VERTICAL-ALIGN: super", "–2")}`, "m⁻²"],
    [`c${styled("vertical-align: sub", "p")}`, "c${}_{\\text{p}}$"],
    [`${styled("font-weight:700", "No")}<b>te:</b>x`, "**Note**:x"],
    ['<b style="font-weight:normal">plain <q>so</q></b>', "plain “so”"],
    ["<b><p>a</p><p>b</p></b>", "**a**\n\n**b**"],
  ])("%s is kept", (html, text) => {
    expect(read(html)).toMatchObject({ text, notices: "" });
  });

  it("shows in plain text too", () => {
    expect(plainText(read("<del>20</del> 5").text)).toBe("2\u03360\u0336 5");
  });

  it("is put in words where a formula cannot hold it", () => {
    const one = read("<s>删除</s> 5");
    expect(markdownHtml(one.text)).toBe("<p>[struck out: 删除] 5</p>");
    expect(one.notices).toContain("struck out");
  });

  it.each([
    [styled("color: red", "this"), '`color: red` is left out, at "this"'],
    [styled("border-top: 1px solid", "A"), "border-top"],
    [styled("position:relative;top:-3pt", "2"), "top: -3pt"],
    [styled("text-transform: uppercase", "mw"), "text-transform"],
    [styled("font-family: Wingdings", "ü"), "wingdings"],
    ["<mark>this</mark>", "<mark>"],
    ['<abbr title="Reynolds">Re</abbr>', '"Reynolds"'],
    ['<span class="vector" onclick="x()">F</span>', /`onclick`[^]*`vector`/],
    ["<style>b { display: none }</style>x", "<style>"],
    ['<a href="/mod/page/view.php">notes</a>', "/mod/page/view.php"],
    [String.raw`\(x<sup>2</sup>\)`, "within the formula"],
  ])("%s is named", (html, notice) => {
    expect(read(html).notices).toMatch(notice);
  });

  it("is not seen in an editor's layout", () => {
    const html = `<p class="MsoNormal" dir="ltr" style="text-align: left; margin: 0cm; mso-list: l0">
      <span lang="EN-GB" style="font-size: 11pt; font-family: Calibri; color: rgb(33, 37, 41);
      background-color: #fff">Find it.<o:p></o:p></span></p>`;
    expect(read(html)).toMatchObject({ text: "Find it.", notices: "" });
  });
});

it.each([
  ...[
    "display: none !important",
    "visibility:hidden",
    "font-size:0",
    "color:#FFF",
    "opacity:0",
  ].map((style) => styled(style, "It is 77")),
  "<span hidden>It is 77</span>",
  '<sup><b class="d-none">It is 77</b></sup>',
  "<ul><li hidden>It is 77</li></ul>",
])("%s reaches no student", (html) => {
  expect(read(`Find it. ${html}`)).toMatchObject({
    text: "Find it.",
    notices: 'the hidden text "It is 77" is left out',
  });
});

it("keeps white words on a dark ground", () => {
  expect(read(`<p style="background: navy">${styled("color: white", "Data")}</p>`).text).toBe(
    "Data",
  );
});

describe("several languages", () => {
  const span = (lang: string, words: string) =>
    `<span lang="${lang}" class="multilang">${words}</span>`;

  it("come to the first, in every text", () => {
    const one = read(
      `${span("de", "<span>Was</span>")} ${span("en", "What")}?`,
      "multichoice",
      options(
        span("en", "Iron") + span("de", "Eisen"),
        "{mlang en}Lead{mlang}{mlang de}Blei{mlang}",
      ),
    );
    expect(one).toMatchObject({
      text: "Was?",
      parts: [{ options: [{ text: "Eisen" }, { text: "Blei" }] }],
    });
    expect(one.notices).toContain('"de" is kept, and "en" left out');
  });

  it("ask each gap once", () => {
    const html = "{mlang en}Length {1:NM:=2:0.1} m{mlang}{mlang other}Länge {1:NM:=2:0.1} m{mlang}";
    expect(read(html, "cloze", "").parts).toMatchObject([{ ask: "Length", unit: "m" }]);
  });
});

describe("a list", () => {
  it.each([
    ['<ol type="I"><li>x<li>y</ol>', "I. x|II. y"],
    ['<ol style="list-style-type: lower-alpha" start="3"><li>x<li>y</ol>', "c. x|d. y"],
    ['<ol style="list-style: inside lower-roman"><li value="9">x<li>y</ol>', "ix. x|x. y"],
    ["<ol reversed><li>x<li>y</ol>", "2. x|1. y"],
    ['<ol><li>x<ol type="a"><li>y</ol><li>z</ol>', "1. x|a. y|2. z"],
  ])("%s keeps its labels", (html, lines) => {
    const paragraphs = lines.split("|").map((line) => `<p>${line}</p>`);
    expect(markdownHtml(read(html).text)).toBe(paragraphs.join("\n"));
  });

  it("stays apart from its neighbours", () => {
    const { text } = read('<ol><li>x</ol><p></p><ol><li>y</ol><ol start="7"><li>z</ol>');
    expect(markdownHtml(text).match(/start="\d"/g)).toEqual([
      'start="1"',
      'start="1"',
      'start="7"',
    ]);
  });
});

describe("options that read the same", () => {
  it("are named", () => {
    const { notices } = read("Which?", "multichoice", options("A", "B", styled("color:red", "A")));
    expect(notices).toContain("options A and C read the same");
  });

  it("cost their row, where one of them is right", () => {
    const rest = options("{={a}*{b}}", "{={a}+{b}}") + datasets({ a: [3, 2], b: [5, 2] });
    const one = read("{a} times {b}?", "calculatedmulti", rest);
    expect(one.rows).toHaveLength(1);
    expect(one.notices).toContain("row 2, options A and B read the same, so the row is left out");
  });
});
