import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readResponses } from "../../src/exchange/sheets/responses/read-responses.js";
import { readTimes } from "../../src/exchange/sheets/responses/timestamps.js";
import { parseUnit } from "../../src/quantity/unit.js";
import { workbook } from "./workbook.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/sheets/${name}`, import.meta.url));
const part = (question, id, unit) => ({ question, id, units: [parseUnit(unit)] });
const PARTS = [part(1, "a", "W"), part(1, "b", "W/(m^2 K)"), part(2, "a", "N"), part(12, "a", "m")];
const TIME = { timeZone: "America/New_York", around: Date.UTC(2027, 2, 4) };

const read = (content, options?) =>
  readResponses(Buffer.from(content), "r.csv", PARTS, { ...TIME, ...options });
const typed = ({ answers }) =>
  Object.fromEntries(answers.map(({ part, typed }) => [part.question + part.id, typed]));

describe("a heading", () => {
  const use = (heading) => read(`student_id\t12a\t${heading}\n1`).columns[2];

  it.each([
    ["1a", "1a"],
    ["1A", "1a"],
    ["Q1(a)", "1a"],
    ["q1_b", "1b"],
    ["Question 1 b", "1b"],
    ["Question 1, part (b)", "1b"],
    ["1.b)", "1b"],
    ["1.2", "1b"],
    ["Q2", "2a"],
    ["2. A beam rests on two supports", "2a"],
    ["1a (2 pts)", "1a"],
    ["1a. Find the loss at point (A)", "1a"],
    ["1a (kW)", "1a", "kW"],
    ["Q1(a) [kW]", "1a", "kW"],
    ["1a / kW", "1a", "kW"],
    ["1a_kW", "1a", "kW"],
    ["1a (kg)", "1a", "kg"],
    ["1b (W/(m² K))", "1b", "W/(m² K)"],
    ["1a) How much heat is lost in winter, in kW?", "1a", "kW"],
    ["1a: Heat loss in kW (2 points)", "1a", "kW"],
    ["Q2 (kN)", "2a", "kN"],
    ["1. A steam pipe", undefined],
    ["1a [Score]", undefined],
    ["Points - 1a", undefined],
    ["1a feedback", undefined],
    ["2: Beam reaction (10.0 pts)", undefined],
    ["2b", undefined],
    ["2nd attempt", undefined],
  ])("%s is %s", (heading, field, unit?) => {
    expect(use(heading)).toMatchObject({ field, unit });
  });

  it("that names no part sends its cells to review", () => {
    const [row] = read("student_id,1a,3c\n1,5,6\n").rows;
    expect(row.faults).toEqual([
      { typed: "6", problem: 'the column "3c" is no part of this assignment' },
    ]);
  });

  it("may have its unit in a row of its own", () => {
    expect(read("student_id,1a,2a\n,[kW],-\n1,5,6\n").rows).toMatchObject([
      { row: 3, answers: [{ unit: "kW" }, { unit: undefined }] },
    ]);
    expect(read("student_id,1a,2a\n,5 kW,\n").rows).toHaveLength(1);
  });

  it("of Student is over ids or over names", () => {
    expect(read("Student,1a\ns17,5\n").rows[0].identity).toEqual({ studentId: "s17" });
    expect(read("Student,1a\nAda,5\n").rows[0].identity).toEqual({ name: "Ada" });
  });

  it("may be repeated, as in a form with sections", () => {
    const { rows } = read("student_id,1a,1a\n1,5,\n2,,6\n3,7,8\n");
    expect(rows.map(typed)).toEqual([{ "1a": "5" }, { "1a": "6" }, { "1a": "7" }]);
    expect(rows.map(({ faults }) => faults.length)).toEqual([0, 0, 1]);
  });
});

describe("the exports of forms", () => {
  const { files } = JSON.parse(fixture("expected.json").toString());

  it.each([
    ["google-forms-download.csv", "2026-09-14T18:00:11Z"],
    ["google-forms-sheet.csv", "2026-09-14T18:00:11Z"],
    ["microsoft-forms.xlsx", "2026-09-14T18:09:00Z"],
  ])("%s gives each answer as typed, and when it came", (name, time) => {
    const { rows } = read(fixture(name), { columns: { "2a": "Reaction at A, in kN" } });
    expect(rows.map((row) => [row.identity.studentId, row.answers[0].typed])).toEqual(
      files[name].roster.map(({ studentId, answer }) => [studentId, answer]),
    );
    expect(rows[0]).toMatchObject({ submittedAt: Date.parse(time), answers: [{ unit: "kN" }] });
  });

  it("asks for the columns where it finds none", () => {
    expect(() => read(fixture("google-forms-sheet.csv"))).toThrow(/--column 1a=/);
  });
});

describe("a row for each answer", () => {
  it.each([
    "student_id,question,part,answer\n7,1,b,5\n7,9,a,6",
    "Email,Question,Response\na@x.edu,Q1(b),5\na@x.edu,9a,6",
  ])("is read from %j", (text) => {
    const { shape, rows } = read(text);
    expect(shape).toBe("long");
    expect(typed(rows[0])).toEqual({ "1b": "5" });
    expect(rows[1].faults).toMatchObject([{ typed: "6" }]);
  });
});

describe("the decimal mark", () => {
  it("is the course's, else what the file shows", () => {
    const text = "student_id;1a;1b\n1;1,234;12,5\n";
    expect(read(text).decimalMark).toBe(",");
    expect(read(text, { decimalMark: "." }).decimalMark).toBe(".");
    expect(read(`${text}2;12.5;\n`).decimalMark).toBe("mixed");
  });

  it("never turns a workbook's 1.234 into a thousand", () => {
    const bytes = workbook({
      One: [
        ["student_id", "1a", "1b"],
        [1, 1.234, "12,5 W/m2K"],
      ],
    });
    expect(read(bytes)).toMatchObject({
      decimalMark: ",",
      rows: [{ answers: [{ typed: "1,234" }, {}] }],
    });
  });

  it("is not guessed where an unquoted comma has shifted the cells", () => {
    const [row] = read("student_id,1a,1b\n1,12,5,30\n").rows;
    expect(row.answers).toEqual([]);
    expect(row.faults[0].problem).toMatch(/more cells than the header/);
    const { rows } = read("student_id,1a,1b\n1,12,5,\n2,3,4\n");
    expect(rows.map(({ faults }) => faults.length)).toEqual([1, 0]);
  });
});

describe("a timestamp", () => {
  it.each([
    ["2026-09-14 10:05:00 -0400", "2026-09-14T14:05:00Z"],
    ["2026-09-14T10:05:00.123Z", "2026-09-14T10:05:00Z"],
    ["2026/09/14 12:00:11 AM GMT+5:30", "2026-09-13T18:30:11Z"],
    ["2026/09/14 2:00:11 PM EDT", "2026-09-14T18:00:11Z"],
    ["14.09.2026 10:05", "2026-09-14T14:05:00Z"],
    ["14/12/26 10:05", "2026-12-14T15:05:00Z"],
    ["Monday, 14 September 2026, 2:05 PM", "2026-09-14T18:05:00Z"],
    ["Sep 14, 2026 at 2:05pm", "2026-09-14T18:05:00Z"],
    ["46279.5", "2026-09-14T16:00:00Z"],
    ["soon", "none"],
    ["2026-09-14 10:05 CST", "none"],
  ])("%s is %s", (text, time) => {
    expect(readTimes([text], TIME).byText.get(text) ?? NaN).toBe(Date.parse(time));
  });

  it("is day first if another row shows it, and says so where it had to guess", () => {
    const text = "03/04/2027 12:00";
    const shown = readTimes([text, "13/04/2027 12:00"], TIME);
    expect([shown.byText.get(text), shown.notice]).toEqual([Date.UTC(2027, 3, 3, 16), undefined]);
    const guessed = readTimes([text], TIME);
    expect(guessed.byText.get(text)).toBe(Date.UTC(2027, 2, 4, 17));
    expect(guessed.notice).toMatch(/month first/);
  });
});

describe("with a row for each answer", () => {
  const unitIn = (content) => read(content).rows[0].answers[0].unit;

  it.each([
    ["student_id,question,answer\ns1,1a (kW),1.5", "kW"],
    ["student_id,question,part,answer\ns1,1,a (kW),1.5", "kW"],
    ["student_id,question,part,answer (kW)\ns1,1,a,1.5", "kW"],
    ["student_id,question,answer (kW),unit\ns1,1a,1.5,MW", "MW"],
    ["student_id,question,answer\ns1,1a (kilovatios),1.5", "kilovatios"],
    ["student_id,question,answer\ns1,1a,1.5", undefined],
  ])("%j has the unit %s", (content, unit) => expect(unitIn(content)).toBe(unit));
});

it.each([
  ["student_id,1a (kilovatios)\ns1,1.5", "kilovatios"],
  ["student_id,1a (kilo vatios)\ns1,1.5", "kilo vatios"],
  ["student_id,1a en kilovatios\ns1,1.5", "kilovatios"],
  ["student_id,1a kW cinsinden\ns1,1.5", "kW"],
  ["student_id,question,answer (kilovatios)\ns1,1a,1.5", "kilovatios"],
])("a unit that is not used is named: %j", (content, word) => {
  expect(read(content).notices.join()).toContain(`"${word}" was not understood`);
});

it.each([
  ["1a P/kW", "kW"],
  ["1b h/kW/(m² K)", "kW/(m² K)"],
  ["1a Loss, P/MW", "MW"],
])("%s is in %s", (heading, unit) => {
  expect(read(`student_id\t${heading}\ns1\t1.5`).rows[0].answers[0].unit).toBe(unit);
});

it("a title without a unit is named, with the unit in which its bare numbers count", () => {
  expect(read("student_id,1a Leistung Kilo\ns1,1.5").notices.join()).toContain(
    '"1a Leistung Kilo" in W',
  );
  expect(read("student_id,1a\ns1,1.5").notices.join()).not.toContain("No unit");
});

it.each([
  ["1a (out of 2)", "1.5/2"],
  ["1a (2 points)", "1.5/2"],
  ["1a /5", "1.5/5"],
  ["1a [10]", "1.5/10"],
  ["1a max. 2.5", "1.5/2.5"],
  ["1a points off", "1.5 off"],
  ["1a Derivation", "1.5"],
])("a written part's points under %j are %s", (heading, points) => {
  const parts = [{ question: 1, id: "a", units: [], isWritten: true }];
  const { rows } = readResponses(
    Buffer.from(`student_id,${heading}\ns1,1.5`),
    "r.csv",
    parts,
    TIME,
  );
  expect(rows[0].answers[0].typed).toBe(points);
});

it("two strokes in a column of units are left to a person, and an empty cell there is named", () => {
  const { rows, notices } = read('student_id\t12a\tUnit\ns1\t1\tmm\ns2\t2\t""""\ns3\t3\t');
  expect(rows.map(({ answers }) => answers[0].unit)).toEqual(["mm", "〃", undefined]);
  expect(notices.join()).toContain("count in the unit that was asked for: 12a in row 4.");
});

it.each([
  ["student_id,1a,2a\n,kW,/10\ns1,1,4", "4/10"],
  ["student_id,1a,2a (%)\ns1,1,4", "4/100"],
  ["student_id,question,answer,unit\ns1,2a,4,out of 10", "4/10"],
  ["student_id,question,answer,unit\ns1,2a,4,pts", "4 pts"],
  ["student_id,question,answer,unit\ns1,2a,4,stars", "4 stars"],
])("the scale of a written part's points is kept with them: %j", (content, points) => {
  const parts = [PARTS[0], { question: 2, id: "a", units: [], isWritten: true }];
  const { rows } = readResponses(Buffer.from(content), "r.csv", parts, TIME);
  expect(rows[0].answers.at(-1).typed).toBe(points);
});

it("a column's letter is not looked for among the answers", () => {
  const { rows } = read("student_id,1a,1b\ns1,2,B\ns2,3,B", { columns: { "1a (kW)": "B" } });
  expect(rows.map(({ answers }) => [answers[0].typed, answers[0].unit])).toEqual([
    ["2", "kW"],
    ["3", "kW"],
  ]);
});

it("says how it reads a written part's numbers under a heading with other words", () => {
  const parts = [{ question: 1, id: "a", units: [], isWritten: true }];
  const { notices } = readResponses(
    Buffer.from("student_id,1a errors\ns1,1"),
    "r.csv",
    parts,
    TIME,
  );
  expect(notices.join()).toContain('under "1a errors" count as points earned');
});
