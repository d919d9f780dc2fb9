import { randomBytes } from "node:crypto";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { readTable } from "../../src/exchange/sheets/read-table.js";
import { csvText } from "../../src/exchange/sheets/write-csv.js";
import { xlsxBytes } from "../../src/exchange/sheets/xlsx/write-workbook.js";
import { workbook } from "./workbook.js";

const cells = (bytes, options?) =>
  readTable(Buffer.from(bytes), "f.csv", options).rows.map((row) => row.cells);
const ROWS = [
  ["student_id", "name", "1a"],
  ["007", "Zoë Müller, Jr.", "12,5 °C"],
];

describe("a text file", () => {
  it.each(["utf-8", "utf-16le", "utf-16be", "windows-1252"])(
    "reads the same in %s, however it is laid out",
    (encoding) => {
      for (const delimiter of [",", ";", "\t"]) {
        for (const end of ["\n", "\r\n", "\r"]) {
          for (const addBOM of [true, false]) {
            const quote = (cell) => (cell.includes(delimiter) ? `"${cell}"` : cell);
            const text = ROWS.map((row) => row.map(quote).join(delimiter) + end).join(end);
            expect(cells(iconv.encode(text, encoding, { addBOM }))).toEqual(ROWS);
          }
        }
      }
    },
  );

  it.each([
    ["windows-1252", "José Álvarez-Núñez"],
    ["windows-1250", "Michał Łukasiewicz"],
    ["windows-1251", "Иван Иванов"],
    ["windows-1253", "Νίκος Παπαδόπουλος"],
    ["macintosh", "José Müller"],
    ["gbk", "王小明"],
    ["shift_jis", "山田 たろう"],
    ["euc-kr", "김민수"],
  ])("guesses %s, and shows what it read", (encoding, name) => {
    const table = readTable(iconv.encode(`id,name\n1,${name}\n`, encoding), "f.csv");
    expect(table.rows[1].cells[1]).toBe(name);
    expect(table.notices[0]).toContain(name.split(" ")[0]);
  });

  it("takes the user's word for the encoding", () => {
    const bytes = iconv.encode("id,name\n1,Dvořák\n", "windows-1250");
    expect(cells(bytes, { encoding: "cp1250" })[1]).toEqual(["1", "Dvořák"]);
    expect(() => cells(bytes, { encoding: "klingon" })).toThrow(/not a known encoding/);
  });

  it("stays UTF-8 where one line came from another editor", () => {
    const bytes = Buffer.concat([
      Buffer.from("id,name\n1,Zoë Müller\n"),
      iconv.encode("2,José\n", "cp1252"),
    ]);
    expect(cells(bytes).map((row) => row[1])).toEqual(["name", "Zoë Müller", "José"]);
    expect(readTable(bytes, "f.csv").notices[0]).toMatch(/^f.csv:3 /);
  });

  it("may end in all of Excel's empty rows", () => {
    expect(cells(`id,name\r\n1,\r\n${",\r\n".repeat(2 ** 20)}`)[1]).toEqual(["1", ""]);
  });

  it("obeys a sep= line", () => {
    expect(cells("sep=|\na,b|c\n")).toEqual([["a,b", "c"]]);
  });

  it("is not misled by the commas of a title and of decimals", () => {
    expect(cells("Exam 1, spring, room 4\nid;1a;1b\n1;2,5;3,5\n").at(-1)).toEqual([
      "1",
      "2,5",
      "3,5",
    ]);
  });

  it("is found inside the zip that Google Forms gives", () => {
    expect(cells(zipSync({ "Quiz.csv": strToU8('"id","1a"\n"1","2"') }))[1]).toEqual(["1", "2"]);
  });
});

describe("a workbook", () => {
  it("gives what each cell shows its author", () => {
    const row = [
      0.1 + 0.2,
      { xml: 's="1"><v>0.855</v>' },
      { xml: 's="2"><v>46024</v>' },
      { xml: 's="3"><v>906</v>' },
      { xml: 's="4"><v>2.5</v>' },
      null,
      { xml: "><f>2*3</f><v>6</v>" },
      { xml: 't="e"><f>1/0</f><v>#DIV/0!</v>' },
      { xml: "><f>A1*2</f>" },
      "R&amp;D",
    ];
    expect(cells(workbook({ One: [row] }))).toEqual([
      ["0.3", "85.5%", "2026-01-02", "00906", "2.5 m/s", "", "6", "#DIV/0!", "=A1*2", "R&D"],
    ]);
  });

  it("is read from the sheet with a header, unless another is named", () => {
    const bytes = workbook({ Notes: [["Read me"]], Class: ROWS });
    expect(readTable(bytes, "f").notices[0]).toMatch(/Only "Class" was read/);
    expect(cells(bytes)).toEqual(ROWS);
    expect(cells(bytes, { sheet: "notes" })).toEqual([["Read me"]]);
  });
});

describe("a file that cannot be used", () => {
  it.each([
    ["empty", () => "\n,,\n", /is empty/],
    ["a PDF", () => "%PDF-1.7", /not a CSV/],
    ["an old workbook", () => Buffer.from("d0cf11e0a1b11ae1", "hex"), /old Excel/],
    ["cut short", () => workbook({ One: ROWS }).subarray(0, 300), /damaged/],
    ["too large", () => Buffer.alloc(51 * 2 ** 20), /limit of 50 MB/],
    ["too wide", () => `id${",".repeat(1e7)}x`, /more cells/],
    ["too long", () => "1\n".repeat(500_001), /limit of 500000/],
  ])("is refused when %s", (_, content, message) => {
    expect(() => cells(content())).toThrow(message);
  });

  it("is refused by the size that it would unpack to", () => {
    const bytes = Buffer.from(zipSync({ "a.csv": randomBytes(300_000) }));
    const directory = bytes.lastIndexOf(Buffer.from("504b0102", "hex"));
    bytes.writeUInt32LE(201 * 2 ** 20, directory + 24);
    expect(() => cells(bytes)).toThrow(/limit of 200 MB/);
  });
});

describe("what we write", () => {
  it("keeps formulas as text and negative numbers as numbers", () => {
    expect(csvText([["=1+1", "@x", "+1", "-2+3", "-3.5", -3.5, null, "a;=b", "Zoë"]])).toBe(
      `\uFEFF'=1+1,'@x,'+1,'-2+3,-3.5,-3.5,,"a;=b",Zoë\n`,
    );
  });

  const text = fc
    .string({ unit: fc.constantFrom(..."=+-@'\",;\t\n a1é王") })
    .map((cell) => cell.trim());

  it("reads back unchanged from CSV", () => {
    fc.assert(
      fc.property(text, text, (a, b) => {
        const rows = [ROWS[0], ["1", a, b]];
        expect(cells(csvText(rows))).toEqual(rows);
      }),
      { seed: 6, numRuns: 1000 },
    );
  });

  it("reads back unchanged from XLSX", async () => {
    const table = readTable(await xlsxBytes([["=1+1", "007", "<Zoë>", null, -3.5]], "Grades"), "f");
    expect(table.rows[0].cells).toEqual(["=1+1", "007", "<Zoë>", "", "-3.5"]);
    expect([...table.rows[0].numeric]).toEqual([4]);
  });
});
