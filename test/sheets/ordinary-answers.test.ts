import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { readTable } from "../../src/exchange/sheets/read-table.js";
import { readResponses } from "../../src/exchange/sheets/responses/read-responses.js";
import { numberFormat, shownNumber } from "../../src/exchange/sheets/workbook/number-formats.js";
import { readQuantity } from "../../src/quantity/read-quantity.js";
import { parseUnit } from "../../src/quantity/unit.js";

const fixture = (name) =>
  readFileSync(new URL(`../fixtures/sheets/ordinary/${name}`, import.meta.url));
const PARTS = [
  { question: 1, id: "a", units: [parseUnit("W")] },
  { question: 1, id: "b", units: [parseUnit("K/W")] },
];
const read = (content, parts = PARTS) =>
  readResponses(Buffer.from(content), "r.csv", parts, { timeZone: "UTC", around: 0 });
const values = (content) =>
  read(content).rows.map(({ answers }) =>
    answers.map(({ part, typed, unit }) => {
      const reading = readQuantity(typed, part.units[0], { bareUnit: unit });
      return reading.kind === "number" ? reading.value : typed;
    }),
  );
const right = (students) => Array(students).fill([2225, 0.02]);

it.each([
  ["unit-in-format.xlsx", 3],
  ["unit-in-format.ods", 3],
  ["unit-after-title.csv", 1],
  ["unit-columns.csv", 2],
  ["second-header.csv", 3],
  ["merged-header-answers.xlsx", 2],
  ["merged-header-answers.ods", 2],
])("in %s all %i have 2225 W and 0.02 K/W", (name, students) => {
  expect(values(fixture(name))).toEqual(right(students));
});

it.each([
  ["id,1a Loss_kW,1b Resistance K / kW\n7,2.225,20", 1],
  ["id;1a;Einheit;1b;Einheit 2\n7;2.225;kW;20;K/kW", 1],
  ["id,Unit,1a,Unit,1b\n7,kW,2.225,K/kW,20", 1],
  ["id,1a,1b,Unit of 1a\n7,2.225,0.02,kW", 1],
  ["id,Question 1 (3 points),\n,a (kW),b\n7,2.225,0.02", 1],
  [",Q1,,\nid,(a),(b),Total\n7,2225,0.02,3", 1],
  ["id,Q1,\n,a,b\n,kW,\n7,2.225,0.02", 1],
  ["id,1a,,1b,\n,Answer,Unit,Answer,Unit\n7,2.225,kW,20,K/kW", 1],
  ["id,1a,1b\n7,2225,0.02\nid,1a (kW),1b\n8,2.225,0.02", 2],
  ["id,1a,1b\n7,2225,0.02\nLate ones,1b,1a\n8,0.02,2225", 2],
  ["id,1a,1b,,id,1b,1a\n7,2225,0.02,,8,0.02,2225", 2],
  ["id,1a\n7,2225\n8,2225\nid,1b\n8,0.02\n7,0.02", 2],
  ["id,1a,1b\n7,2225,0.02\nAverage,2225,0.02\nMax,1,1", 1],
])("so have those of %j", (text, students) => {
  expect(values(text)).toEqual(right(students));
  expect(read(text).rows.flatMap(({ faults }) => faults)).toEqual([]);
});

it("a letter that names a place is no unit", () => {
  const parts = [{ question: 1, id: "a", units: [parseUnit("mA")] }];
  const unit = (title) => read(`id,1a ${title}\n7,5`, parts).columns[1].unit;
  expect([unit("Current at A"), unit("Current A")]).toEqual([undefined, "A"]);
});

it("what is not used is named", () => {
  expect(
    read("Quiz 2\nid,1a,1b,Unit,Remark,Unit,\n7,1,2,K/W,late,kg,x\nMean,1,2\n").notices,
  ).toEqual([
    'r.csv has rows that are no student\'s, and were left out: 1 "Quiz 2", 4 "Mean | 1 | 2".',
    'Columns that were not used: E "Remark", F "Unit", G (no heading).',
  ]);
  expect(read("id,question,answer,Remark\n7,1a,5,late\n").notices[0]).toMatch(/D "Remark"/);
});

it.each([
  ['0.000" kW"', 2.225, "2.225 kW", "worded"],
  ["0.0\\ \\k\\W", 2.2, "2.2 kW", "worded"],
  ['General" m/s"', 2.5, "2.5 m/s", "worded"],
  ['0.00E+00" W"', 2225, "2225 W", "worded"],
  ['#,##0.0," kW"', 2225, "2.225 kW", "scaled"],
  ['[>=1000000]0.0,," MW";[>=1000]0.0," kW";0" W"', 2225, "2.225 kW", "scaled"],
  ['[>=1000000]0.0,," MW";[>=1000]0.0," kW";0" W"', 5, "5 W", "worded"],
  ['0" N";[Red](0" N")', -5, "-5 N", "worded"],
  ['0;-0;"-"', 0, "0", undefined],
  ["0.0%", 0.855, "85.5%", undefined],
  ['0"%"', 85, "85%", undefined],
  ["#,##0", 1234, "1234", undefined],
  ["0.00", 0.0249, "0.0249", "rounded"],
  ["[$€-407]#,##0.00", 12.5, "12.5", "currency"],
  ['"S"00000', 906, "S00906", "worded"],
  ["00-0000", 10906, "01-0906", undefined],
  ["# ?/?", 0.75, "3/4", undefined],
  ["# ?/?", 2.5, "2.5", undefined],
  ["?/4", 0.5, "2/4", undefined],
  ["?/4", 1, "4/4", undefined],
  ["[$-409]d-mmm", 46024, "2026-01-02", undefined],
  ["@", 17, "17", undefined],
])("in the format %s, %d is %s", (code, value, text, remark) => {
  expect(shownNumber(value, numberFormat(code), 1900)).toEqual({ text, remark });
});

describe("a workbook that LibreOffice saved", () => {
  it.each(["looks.ods", "looks.xlsx"])("as %s is read as shown, and tells how", (name) => {
    const { rows, notices } = readTable(fixture(name), "f");
    expect(rows.map(({ number, cells }) => [number, ...cells].join("|"))).toEqual([
      "1|id|1a|1b|Time",
      "2|00906|2.225 kW|85.5%|2026-09-14 10:05:00",
      "3|7|5 W|5|x",
      "4|8|1|1",
      "5|8|1|1",
      "6|9||#DIV/0!|T_1 m²",
    ]);
    expect(notices.map((notice) => notice.replace(/: .*: /, " ")).sort()).toEqual([
      "f 3.",
      "f B2.",
      "f B3.",
      "f B6.",
      "f C3.",
      "f D.",
      'f has the sheets "Answers", "Old" (hidden). Only "Answers" was read (--sheet chooses).',
    ]);
  });
});

describe("an ODS file", () => {
  const ods = (rows, more = {}) =>
    zipSync({
      mimetype: strToU8("application/vnd.oasis.opendocument.spreadsheet"),
      "content.xml": strToU8(`<d><table:table table:name="A">${rows}</table:table></d>`),
      ...more,
    });
  const row = (rows, columns, text) =>
    `<table:table-row table:number-rows-repeated="${rows}"><table:table-cell table:number-columns-repeated="${columns}"><text:p>${text}</text:p></table:table-cell></table:table-row>`;

  it("may have any number of empty rows and columns", () => {
    const { rows } = readTable(ods(row(1e9, 1e9, " ") + row(1, 2, "x")), "f");
    expect(rows).toMatchObject([{ number: 1e9 + 1, cells: ["x", "x"] }]);
  });

  it.each([
    [ods(row(500_001, 1, "x")), /more rows than the limit/],
    [ods(row(1, 1e9, "x")), /more cells than the limit/],
    [ods("", { "META-INF/manifest.xml": strToU8("<manifest:encryption-data/>") }), /password/],
  ])("is refused before it is expanded, or where it is locked", (bytes, message) => {
    expect(() => readTable(bytes, "f")).toThrow(message);
  });
});

describe("lists side by side, in different orders", () => {
  const owners = (text) =>
    read(text)
      .rows.flatMap(({ identity, answers }) =>
        answers.map(({ part, typed }) => `${Object.values(identity)[0]} ${part.id} ${typed}`),
      )
      .sort();

  it.each([
    "ID,1a,,ID,1b\n101,1,,102,4\n102,2,,101,3",
    "ID,1a,Student No,1b\n101,1,102,4\n102,2,101,3",
    "ID,1a,ID.1,1b\n101,1,102,4\n102,2,101,3",
    "ID,1a,,1b,ID\n101,1,,4,102\n102,2,,3,101",
    "1a,ID,,1b,ID\n1,101,,4,102\n2,102,,3,101",
    "ID,1a,,Login,1b\n101,1,,102,4\n102,2,,101,3",
    "Name,ID,1a,Name,SID,1b\nAl,101,1,Bo,102,4\nBo,102,2,Al,101,3",
  ])("%j gives each their own answers", (text) => {
    expect(owners(text)).toEqual(["101 a 1", "101 b 3", "102 a 2", "102 b 4"]);
  });

  it.each([
    ["ID,1a,Who,1b\n101,1,102,4\n102,2,101,3", "C"],
    ["ID,1a,,,1b\n0101,1,,102,4\n0102,2,,101,3", "D"],
    ["ID,1a,,Who,1b\n101,1,,103,4\n102,2,,104,3", "D"],
    ["ID,Name,1a,Who,1b\n101,Al,1,Bo,4\n102,Bo,2,Al,3", "D"],
    ["1a,ID,1b,ID\n1,101,4,102\n2,102,3,101", "D"],
  ])("%j is refused for column %s", (text, letter) => {
    expect(() => read(text)).toThrow(new RegExp(`column ${letter}.* other students`));
  });
});

it.each([
  ["id,1a,1b\n,kW,\n7,2.225,0.02\nid,1a,1b\n8,2.225,0.02", 2],
  ["id,1a,1b\n,kW,\n7,2.225,0.02\nid,1a (W),1b\n8,2225,0.02", 2],
  ["id,1a,1b\nSection A\n,W,K/kW\n7,2225,20\nSection B\nUnit,kW,K/W\n8,2.225,0.02", 2],
  ["id,1a,1b\n7,2225,0.02\nSection B,kW,K/kW\n8,2.225,20", 2],
  ["id,1a,,1b,\n7,2.225,kW,20,K/kW\n8,2225,W,0.02,K/W", 2],
  ['id,"1a Loss (in kW, to 3 s.f.)",1b (3 s.f.; K/kW)\n7,2.225,20', 1],
  ["id;1а, кВт;1б, К/кВт\n7;2.225;20", 1],
  ["id,Question 1,,,\n,a,,b,\n,Value,Unit,Value,Unit\n7,2.225,kW,20,K/kW", 1],
])("the units of %j are all used", (text, students) => {
  expect(values(text)).toEqual(right(students));
});

it("a heading's unit that is not understood is named", () => {
  expect(read("id,1a (千瓦),1(b)\n7,2,3").notices).toEqual([
    expect.stringContaining('"千瓦" was not understood'),
  ]);
});

it("a section's title does not end the units above it", () => {
  const parts = [PARTS[0], { question: 1, id: "b", units: [parseUnit("%")] }];
  const { rows } = read("id,1a,1b\n,kW,%\n7,1,2\nSection B\n8,1,2", parts);
  expect(rows[1].answers.map(({ unit }) => unit)).toEqual(["kW", "%"]);
});
