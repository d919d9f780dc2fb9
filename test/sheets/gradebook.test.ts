import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { fillGradebook } from "../../src/exchange/sheets/gradebook/fill-gradebook.js";
import { writeGradebook } from "../../src/exchange/sheets/gradebook/write-gradebook.js";
import { workbook } from "./workbook.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/sheets/${name}`, import.meta.url));
const lines = (bytes) => Buffer.from(bytes).toString().split(/\r?\n/);
const part = (bytes, path) => strFromU8(unzipSync(bytes)[path]);
const expected = JSON.parse(fixture("expected.json").toString());

function sheet(gradeOf = (student) => student.score, column = {}) {
  return {
    columns: [{ id: "hw1", title: "Homework 1", max: 10, ...column }],
    students: expected.students.map((student) => ({
      ...student,
      name: student.fullName,
      firstName: student.first,
      lastName: student.last,
      login: student.username,
      lmsId: student.canvasId,
      grades: [gradeOf(student)],
    })),
  };
}

/** José has both grades, Marcus none, Hương one, Siobhán one and an excusal, Zoë only an excusal. */
function mixedSheet() {
  const { columns, students } = sheet();
  const grades = [
    [0.1 + 0.2, 0],
    [null, null],
    [null, 7],
    [9, "excused"],
    ["excused", null],
  ];
  return {
    columns: [...columns, { id: "exam", title: "Exam, part 1", max: 20 }],
    students: grades.map((grades, i) => ({ ...students[i], grades })),
  };
}

describe("a new gradebook", () => {
  const written = async (format, grades = mixedSheet()) => {
    const { bytes, notices } = await writeGradebook(grades, format);
    return { text: Buffer.from(bytes).toString(), notices };
  };
  const file = (...rows) => `\uFEFF${rows.join("\n")}\n`;
  const LEFT_OUT = "Left out, as they have no grade: Marcus King Jr., Zoë van der Berg.";
  const EXCUSALS = [
    expect.stringMatching(/excused from "Homework 1".*: Zoë van der Berg\.$/),
    expect.stringMatching(/excused from "Exam, part 1".*: Siobhán O'Connor\.$/),
  ];

  it.each(["canvas", "brightspace"])("is the sample of %s's import", async (format) => {
    const sample = lines(fixture(`${format}-import.csv`)).filter((row) => !/20260002|^$/.test(row));
    expect((await written(format, sheet())).text).toBe(file(...sample));
  });

  it("gives Canvas EX for an excusal, and warns of the blanks", async () => {
    const { text, notices } = await written("canvas");
    expect(text.split("\n").slice(1)).toEqual([
      "    Points Possible,,,,,10,20",
      '"Álvarez-Núñez, José",4101,00123456,jalvarez,L01,0.3,0',
      '"Nguyễn, Thị Hương",4103,20260003,tnguyen,L01,,7',
      '"O\'Connor, Siobhán",4104,20260004,soconnor,L02,9,EX',
      '"van der Berg, Zoë",4105,20260005,zvanderberg,L01,EX,',
      "",
    ]);
    expect(notices).toEqual([
      "Left out, as they have no grade: Marcus King Jr..",
      expect.stringMatching(/Canvas clears a grade.*Hương Nguyễn, Zoë van der Berg\./),
    ]);
  });

  it("does not give Canvas a title that it would drop", async () => {
    const { text } = await written("canvas", sheet(undefined, { title: "Final Score" }));
    expect(text).toContain(",Section,Final-Score\n");
  });

  // Moodle refuses the whole file for one cell that is not a number, a bare dash or empty.
  it("gives Moodle only numbers and empty cells, and no row without a grade", async () => {
    expect(await written("moodle")).toEqual({
      text: file(
        'ID number,Email address,Homework 1,"Exam, part 1"',
        "00123456,jalvarez@example.edu,0.3,0",
        "20260003,tnguyen@example.edu,,7",
        "20260004,soconnor@example.edu,9,",
      ),
      notices: [
        LEFT_OUT,
        ...EXCUSALS,
        expect.stringMatching(/Moodle clears a grade.*Hương Nguyễn, Siobhán O'Connor\./),
      ],
    });
  });

  it.each([
    [{ email: null }, /map by ID number/],
    [{ studentId: "jalvarez@example.edu" }, /map by e-mail address/],
    [{ email: "+j@example.edu" }, /may not know José/],
    [{ grades: [120] }, /over 100/],
  ])("warns that Moodle may refuse %o", async (change, notice) => {
    const { columns, students } = sheet();
    const { notices } = await written("moodle", {
      columns,
      students: [{ ...students[0], ...change }],
    });
    expect(notices).toEqual([expect.stringMatching(notice)]);
  });

  it("ends each of Brightspace's rows in its marker", async () => {
    expect(await written("brightspace")).toEqual({
      text: file(
        'OrgDefinedId,Homework 1 Points Grade,"Exam, part 1 Points Grade",End-of-Line Indicator',
        "#00123456,0.3,0,#",
        "#20260003,,7,#",
        "#20260004,9,,#",
      ),
      notices: [LEFT_OUT, ...EXCUSALS],
    });
  });

  it("quotes every cell for Blackboard", async () => {
    expect(await written("blackboard")).toEqual({
      text: file(
        '"Last Name","First Name","Username","Student ID","Homework 1 [Total Pts: 10 Score]","Exam, part 1 [Total Pts: 20 Score]"',
        '"Álvarez-Núñez","José","jalvarez","00123456","0.3","0"',
        '"Nguyễn","Thị Hương","tnguyen","20260003","","7"',
        '"O\'Connor","Siobhán","soconnor","20260004","9",""',
      ),
      notices: [LEFT_OUT, ...EXCUSALS, expect.stringContaining("--into")],
    });
  });

  it("has everyone in a CSV file, with blank apart from zero", async () => {
    const rows = (await written("csv")).text.split("\n").slice(1, -1);
    expect(rows.map((row) => row.replace(/,.*,L0\d/, ""))).toEqual([
      "00123456,0.3,0",
      "20260002,,",
      "20260003,,7",
      "20260004,9,excused",
      "20260005,excused,",
    ]);
  });

  it("stores ids as text and grades as numbers in a workbook, with blank apart from zero", async () => {
    const { bytes } = await writeGradebook(mixedSheet(), "xlsx");
    const xml = part(bytes, "xl/worksheets/sheet1.xml");
    const texts = [...part(bytes, "xl/sharedStrings.xml").matchAll(/<t\b[^>]*>(.*?)</g)];
    const value = (address) => {
      const [, kind, stored] = new RegExp(`<c r="${address}"([^>]*)><v>(.*?)<`).exec(xml) ?? [];
      return kind?.includes('t="s"') ? texts[stored][1] : stored && Number(stored);
    };
    expect(["A2", "E2", "F2", "E3", "F5"].map(value)).toEqual([
      "00123456",
      0.3,
      0,
      undefined,
      "excused",
    ]);
  });
});

describe("filling in a download", () => {
  const onlyJose = sheet((student) => (student.username === "jalvarez" ? 6.5 : null));
  const fill = (bytes, grades = onlyJose, options = {}) =>
    fillGradebook(grades, Buffer.from(bytes), "in.csv", { format: "csv", ...options });

  it.each([
    ["canvas-gradebook.csv", "L01,8.50,", "L01,6.5,"],
    ["canvas-gradebook-semicolon-split-names.csv", "L01;8,50;", "L01;6,5;"],
    ["moodle-grades.csv", "edu,8.50,", "edu,6.5,"],
    ["blackboard-gradecenter.csv", '"8.50","8.50"', '"8.50","6.5"'],
    ["blackboard-gradecenter.xls", '"8.50"\t"8.50"', '"8.50"\t"6.5"'],
    ["brightspace-grades.csv", ",8.5,#", ",6.5,#"],
  ])("changes one cell of %s and no other byte", (name, before, after) => {
    const encoding = name.endsWith(".xls") ? "utf16le" : "utf8";
    const { bytes, notices } = fill(fixture(name));
    expect(bytes).toEqual(
      Buffer.from(fixture(name).toString(encoding).replace(before, after), encoding),
    );
    expect(notices).toEqual([]);
  });

  it("keeps a code page, a title and a cell of two lines", () => {
    const file = (grade) =>
      iconv.encode(
        `Klausur Wärme\r\nid;Notiz;Homework 1\r\n123456;"a\r\n""b"";c";${grade}\r\n`,
        "cp1252",
      );
    expect(fill(file("")).bytes).toEqual(file("6,5"));
  });

  it("adds a missing column before Brightspace's marker, and says so", () => {
    const grades = sheet(undefined, { id: "quiz", title: "Quiz" });
    const { bytes, notices } = fill(fixture("brightspace-grades.csv"), grades, {
      format: "brightspace",
    });
    const [header, first, second] = lines(bytes);
    expect(header).toMatch(/>,Quiz Points Grade,End-of-Line Indicator$/);
    expect([first, second]).toEqual([
      expect.stringMatching(/,8\.5,8\.5,#$/),
      expect.stringMatching(/edu,,,#$/),
    ]);
    expect(notices[0]).toMatch(/no column for "Quiz"/);
  });

  it("scales on request, and keeps an excusal", () => {
    const options = { columns: { hw1: "Midterm (90212)" }, scale: true };
    const { bytes, notices } = fill(fixture("canvas-gradebook.csv"), sheet(), options);
    const midterms = lines(bytes).map((row) => /,L0\d,[^,]*,([^,]*)/.exec(row)?.[1]);
    expect(midterms.slice(3, 7)).toEqual(["34", "", "40", "EX"]);
    expect(notices).toEqual([expect.stringContaining('keeps "EX"')]);
  });

  it("keeps a workbook's formulas and other sheets", () => {
    const total = { xml: "><f>B2*2</f><v>0</v>" };
    const original = workbook({
      Class: [
        ["id", "Homework 1", "Twice"],
        [123456, null, total],
      ],
      Notes: [["Mine"]],
    });
    const { bytes } = fill(original);
    expect(part(bytes, "xl/worksheets/0.xml")).toContain(
      '<c r="A2"><v>123456</v></c><c r="B2"><v>6.5</v></c><c r="C2"><f>B2*2</f></c>',
    );
    expect(unzipSync(bytes)["xl/worksheets/1.xml"]).toEqual(
      unzipSync(original)["xl/worksheets/1.xml"],
    );
    expect(() => fill(original, onlyJose, { columns: { hw1: "Twice" } })).toThrow(/formula in C2/);
  });

  it("leaves no stale result on any sheet, but keeps an id that a formula gives", () => {
    const { bytes } = fill(
      workbook({
        Class: [["id", "Homework 1"], [{ xml: "><f>123455+1</f><v>123456</v>" }]],
        Letters: [[{ xml: 't="str"><f>IF(Class!B2,"P","F")</f><v>F</v>' }]],
      }),
    );
    expect(part(bytes, "xl/worksheets/0.xml")).toContain("<f>123455+1</f><v>123456</v>");
    expect(part(bytes, "xl/worksheets/1.xml")).toContain('"F")</f></c>');
    expect(part(bytes, "xl/workbook.xml")).toContain('<calcPr fullCalcOnLoad="1"/>');
  });

  const canvas = (points, grade, mark) =>
    [
      ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Homework 1 (901)"],
      ["    Points Possible", "", "", "", "", `"${points}"`],
      ["José", "4101", "00123456", "jalvarez", "L01", grade],
    ]
      .map((row) => `${row.join(mark)}\n`)
      .join("");

  it.each([
    ["1,001.00", ",", "650.65"],
    ["1.001,00", ";", "650,65"],
    ["1.001,00", ",", '"650,65"'],
    ["1\u00a0001,00", ";", "650,65"],
    ["1\u202f001,00", ",", '"650,65"'],
    ["1’001.00", ";", "650.65"],
    ["1,00,000.00", ",", "65000"],
    ["1,000,000", ",", "650000"],
    ["1,000", ",", "650"],
    ["1.000", ";", "650"],
    ["10.000", ",", "6.5"],
    ["12,5", ";", "8,125"],
  ])("scales to %s points, in a file parted by %s", (points, mark, grade) => {
    const { bytes, notices } = fill(canvas(points, "", mark), onlyJose, { scale: true });
    expect(bytes.toString()).toBe(canvas(points, grade, mark));
    expect(notices.join()).not.toContain("out of");
  });

  it.each([
    "[Total Pts: 1,000 Score] |7",
    "[Total Pts: 1 000 Score] |7",
    "Points Grade <Numeric MaxPoints:1000>",
  ])("scales to a heading's %s", (points) => {
    const { bytes } = fill(`id,"Homework 1 ${points}"\n00123456,\n`, onlyJose, { scale: true });
    expect(lines(bytes)[1]).toBe("00123456,650");
  });

  it("says what Moodle's download cannot take: a scale, an excusal and a missing ID number", () => {
    const download = fixture("moodle-grades.csv").toString().replace("00123456", "");
    const grades = sheet(({ username }) => ({ jalvarez: 6.5, mking: "excused" })[username] ?? null);
    const { bytes, notices } = fill(download, grades, { format: "moodle", scale: true });
    expect(bytes.toString()).toBe(download.replace("edu,8.50,", "edu,6.5,"));
    expect(notices).toEqual([
      expect.stringContaining('does not say what "Homework 1" is out of'),
      expect.stringMatching(/Excuse by hand: Marcus/),
      expect.stringMatching(/map by e-mail address.*José/),
    ]);
  });

  it("refuses an OpenDocument file, and says what to give", () => {
    const ods = zipSync({ mimetype: strToU8("application/vnd.oasis.opendocument.spreadsheet") });
    expect(() => fill(ods)).toThrow(/OpenDocument file.*cannot be filled in/);
  });

  it("refuses another course's gradebook", () => {
    expect(() => fill("id,Homework 1\n1,\n")).toThrow(/no student of this course/);
  });
});
