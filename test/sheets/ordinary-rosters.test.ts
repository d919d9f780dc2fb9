import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { unusedText, usedText } from "../../src/exchange/sheets/column-uses.js";
import { readRoster } from "../../src/exchange/sheets/roster.js";
import { idAsFileName } from "../../src/exchange/sheets/student-id.js";

const fixture = (name) =>
  readFileSync(new URL(`../fixtures/sheets/ordinary/${name}`, import.meta.url));
const read = (content, options?) => readRoster(Buffer.from(content), "r.csv", options);
const people = (content, options?) =>
  read(content, options).students.map(({ studentId, name, section }) =>
    [studentId, name, section].filter(Boolean).join(" "),
  );

it.each([
  ["name-vorname.csv", "1001 Jörg Müller|1002 Hans Hansen|1003 Peter Petersen|1004 Martin Martin"],
  ["apellido-paterno.csv", "1001 Ana López García|1002 Ana Pérez Ruiz"],
  ["preferred-name.csv", "1001 Ann Lee|1002 Bob Lee"],
  ["side-by-side.csv", "1001 Ann Lee|1002 Bob Roy|1003 Cy Tan|1004 Di Wu"],
  ["footer.csv", "1001 Ann Lee|1002 Bob Roy"],
  ["section-rows.csv", "1001 Ann Lee Section A|1002 Bob Roy Section B"],
  ["row-number-id.csv", "A0123456X Ann Lee|A0123457Y Bob Roy"],
  ["merged-section.xlsx", "1001 Ann Lee L01|1002 Bob Roy L01|1003 Cy Tan L02"],
  ["merged-section.ods", "1001 Ann Lee L01|1002 Bob Roy L01|1003 Cy Tan L02"],
  ["merged-header-roster.xlsx", "1001 Ann Lee|1002 Bob Roy"],
  ["merged-header-roster.ods", "1001 Ann Lee|1002 Bob Roy"],
  ["slash-ids.csv", "2K22/ME/001 Ann Lee|2K22/ME/002 Bob Roy"],
  ["turkish-1254.csv", "1001 Ayşe Yılmaz|1002 Çağrı Doğan"],
])("%s holds %s", (name, wanted) => {
  expect(people(fixture(name)).join("|")).toBe(wanted);
});

describe("names", () => {
  it.each([
    ["Matricola;Cognome;Nome\n7;Rossi;Ada", "Ada Rossi"],
    ["Öğrenci No;ADI;SOYADI\n7;Can;Ak", "Can Ak"],
    ["Studentnummer;Voornaam;Tussenvoegsel;Achternaam\n7;Jan;van der;Berg", "Jan van der Berg"],
    ["Номер студента;Фамилия;Имя;Отчество\n7;Иванов;Иван;Ильич", "Иван Ильич Иванов"],
    ["学号;姓;名\n7;王;小明", "小明 王"],
    ["Reg. No.;Name;Surname\n7;Ann;Lee", "Ann Lee"],
    ["id;Name;Vorname\n7;Hans Hansen;Hans", "Hans Hansen"],
    ["id;Name;Preferred name\n7;Robert Roy;Bob", "Robert Roy"],
    ["id;Preferred name;Last name\n7;Bob Roy;Roy", "Bob Roy"],
    ["id;Name;Email\n7;Lee, Ann;a@x.edu", "Lee, Ann"],
    ["Student;ID;SIS User ID\nRoy, Jr., Bob;1;7", "Bob Roy, Jr."],
    ["Student;ID;SIS User ID\nRoy, Bob, III;1;7", "Bob Roy, III"],
    ["Student ID;Name;;Email\n;First;Last;\n7;Ann;Lee;a@x.edu", "Ann Lee"],
  ])("%j gives %s", (text, name) => {
    expect(people(text)).toEqual([`7 ${name}`]);
  });

  it.each([
    ["windows-1252", "Søren Kjær|Françoise Lefèvre|João Conceição|Niccolò Muñoz|Jörg Weiß"],
    ["windows-1252", "Sigurður Þórsson|Guðrún Ásgeirsdóttir"],
    ["windows-1254", "İbrahim Şahin|Gül Öztürk"],
    ["windows-1254", "Ali Erdoğan"],
    ["windows-1250", "Jiří Dvořák|Tomáš Černý"],
    ["windows-1250", "Ana Petrović|Ivan Kovač"],
    ["windows-1250", "Gergő Kovács|Erzsébet Szőke"],
    ["windows-1250", "Ştefan Bălan|Ioana Ţurcanu"],
    ["iso-8859-2", "Śliwa Bąk|Michał Wiśniewski"],
    ["windows-1257", "Jānis Bērziņš|Līga Kalniņa"],
    ["windows-1257", "Šarūnas Žukauskas|Eglė Petraitė"],
    ["windows-1251", "ИВАНОВ ИВАН|ПЕТРОВА АННА"],
    ["windows-1251", "Олексій Ковальчук|Ђорђе Петровић"],
    ["windows-1253", "ΝΙΚΟΣ ΠΑΠΑΔΟΠΟΥΛΟΣ|ΜΑΡΙΑ ΓΕΩΡΓΙΟΥ"],
    ["windows-1255", "דוד כהן|שרה לוי"],
    ["windows-1256", "محمد الأحمد|فاطمة علي"],
    ["windows-874", "สมชาย ใจดี|สุดา รักเรียน"],
    ["big5", "陳大文|林美玲"],
  ])("in %s are read as written: %s", (encoding, names) => {
    const rows = names.split("|").map((name, at) => `${at + 1},${name}\n`);
    const { students } = read(iconv.encode(`id,name\n${rows.join("")}`, encoding));
    expect(students.map(({ name }) => name).join("|")).toBe(names);
  });
});

describe("rows that are no student's", () => {
  it.each([
    "Total,2",
    "Total: 2 students,",
    ",Anzahl: 2",
    "Page 1 of 3,",
    "Printed on,12 Dec 2026",
    "Instructor:,Dr Ng",
    "12/12/2026,",
    "Waitlist,",
    "-----,",
  ])("%j is left out, and named", (row) => {
    const { students, notices } = read(`id,name\n1001,Ann Lee\n${row}\n1002,Bob Roy\n`);
    expect(students.map(({ studentId }) => studentId)).toEqual(["1001", "1002"]);
    expect(notices).toEqual([
      expect.stringContaining(`left out: 3 "${row.split(",").find(Boolean)}`),
    ]);
  });

  it.each([
    ["id,name\n1001,Ann Lee\n1002,", "1002 1002"],
    ["name,id\nAnn Lee,1\nMax,2", "2 Max"],
    ["name,id\nAnn Lee,1\nCount Basie,2", "2 Count Basie"],
    ["login,name\nann1,Ann Lee\nmax,Max Roy", "max Max Roy"],
    ["login,name\nann,Ann Lee\nsid,Sid Roy", "sid Sid Roy"],
  ])("do not include the last of %j", (text, last) => {
    expect(people(text)[1]).toBe(last);
  });

  it("may name a section beside a note, which a title may not", () => {
    const text = "Lab 3 marks\nid,name,note\n1,Ann\nSection B,,Mondays\n2,Bob\n";
    expect(people(text)).toEqual(["1 Ann", "2 Bob Section B"]);
  });

  it("do not include a name that lacks its id", () => {
    expect(() => read("id,name\n1,Ann Lee\n,Bob Roy\n")).toThrow(/:3 .*no student id/);
  });
});

describe("several lists", () => {
  it("may stand side by side, of unequal length, each with its ids in the middle", () => {
    const text = "No,Name,ID,No,Name,ID,No,Name,ID\n1,A,11,3,C,13,5,E,15\n2,B,12,4,D,14,6,,\n";
    expect(people(text)).toEqual(["11 A", "12 B", "13 C", "14 D", "15 E"]);
  });

  it("may stand under each other, with their own sections and order", () => {
    const text = "Group 1\nID,Name\n11,A\nGroup 2\nName,ID,Email\nB,12,b@x.edu\n";
    expect(people(text)).toEqual(["11 A Group 1", "12 B Group 2"]);
  });

  it("all follow a column that the user chose", () => {
    const text = "Kennung,Wer,,Kennung,Wer\n11,A,,12,B\n";
    expect(people(text, { columns: { student_id: "A", name: "Wer" } })).toEqual(["11 A", "12 B"]);
  });

  it("are not seen in an id that is only repeated", () => {
    expect(people("ID,Name,ID,Name\n11,A,11,A\n")).toEqual(["11 A"]);
  });
});

it("the report names each column, used or not", () => {
  const { columns, notices } = read("ID,Name,Kennung,\n1,Ann,70123,x\n2,Bob,70124,\n");
  expect(usedText(columns)).toBe('A "ID" is student_id, B "Name" is name');
  expect(unusedText(columns)).toBe('Columns that were not used: C "Kennung", D (no heading).');
  expect(notices).toEqual([expect.stringMatching(/only counts the rows.*column C/)]);
});

it("Moodle's list of participants is known, and the gradebook recommended", () => {
  const { notices } = read("First name,Last name,Email address,Groups\nAnn,Lee,a@x.edu,\n");
  expect(notices.join()).toMatch(/e-mail addresses serve as ids.*no ID number.*gradebook's export/);
});

it("ids that differ have file names that differ, and hold no slash", () => {
  const ids = ["A/1", "A~1", "A_1", "A-1", "A%2F1", "A~~1"];
  const { students } = read(`id,name\n${ids.map((id) => `${id},Ann\n`).join("")}`);
  expect(students.map(({ studentId }) => idAsFileName(studentId))).toEqual([
    ...["A~1", "A~~1", "A_1", "A-1", "A%2F1", "A~~~~1"],
  ]);
  for (const id of ["a/../b", "/a", "a//b", "a~/b"])
    expect(() => read(`id,name\n${id},Ann\n`)).toThrow(/not safe/);
});

describe("a row whose id is unlike the others", () => {
  const withRows = (rows) => read(`No,ID,Name\n1,2101,Al\n2,2102,Bo\n3,2103,Cy\n${rows}\n`);

  it.each([
    "Total,3 students",
    "合计,3人",
    ",任课教师:,赵老师",
    ",Prepared by,Dr Rao",
    "\n,Sekretariat,Koch",
    ",21/12/2026,Registrar",
    "Stand: 21.12.2026",
    ",3,Teilnehmer",
    "\n,,Dr Rao",
  ])("%j is left out, and named", (row) => {
    const { students, notices } = withRows(row);
    expect(students).toHaveLength(3);
    expect(notices.join()).toContain(`left out: ${row.startsWith("\n") ? 6 : 5} "`);
  });

  it.each(["4,X17,Di", "4,guest,Di", "\n,2026,"])("%j is enrolled, and named", (row) => {
    const { students, notices } = withRows(row);
    expect(students).toHaveLength(4);
    expect(notices).toEqual([expect.stringMatching(/unlike the others: [56] "/)]);
  });
});

it("lists side by side may differ in their headings, and have a section each", () => {
  const text = "Section A,,,Section B\nID,Name,,Student No,Student name\n11,Al,,12,Bo\n";
  expect(people(text)).toEqual(["11 Al Section A", "12 Bo Section B"]);
  expect(people("ID,Name,SID,Full name\n11,Al,12,Bo\n")).toEqual(["11 Al", "12 Bo"]);
  expect(people("ID,Name,SID,Full name\n11,Al,12,Al Roy\n")).toEqual(["12 Al Roy"]);
  expect(() => read("ID,Name,Kennung,Wer\n101,Al,103,Cy\n102,Bo,104,Di")).toThrow(/column C/);
  expect(() => read("ID,Name,Kennung,Name\n11,Al,12,Bo\n")).toThrow(/other students/);
});
