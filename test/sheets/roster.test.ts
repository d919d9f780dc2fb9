import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readRoster } from "../../src/exchange/sheets/roster.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/sheets/${name}`, import.meta.url));
const expected = JSON.parse(fixture("expected.json").toString());
const read = (text, options?) => readRoster(Buffer.from(text), "roster.csv", options);

describe("the exports of other systems", () => {
  it.each(Object.keys(expected.files))("%s gives its students and nobody else", (name) => {
    const { students, notices } = readRoster(fixture(name), name);
    const [{ first, fullName, studentId }] = expected.files[name].roster;
    const wantedNotices = [
      name.startsWith("canvas") && /no student's, and were left out: .*Points Possible/,
      !first && !fullName && /no column of names/,
      !studentId && /no column of student ids/,
    ];
    expect(notices).toEqual(
      wantedNotices.flatMap((text) => (text ? expect.stringMatching(text) : [])),
    );
    expect(students).toHaveLength(6);
    expected.files[name].roster.forEach((student, index) => {
      const wanted = {
        studentId: student.studentId ?? student.email,
        name: student.fullName ?? (student.first && `${student.first} ${student.last}`),
        firstName: student.first,
        lastName: student.last,
        email: student.email,
        login: student.username,
        lmsId: student.canvasId,
        section: student.section,
      };
      expect(students[index]).toMatchObject(JSON.parse(JSON.stringify(wanted)));
    });
  });
});

describe("a roster made by hand", () => {
  it("finds the header under a title, in any spelling", () => {
    const { students } = read(
      "ME 301, spring\nSection,L01\n\n,Student #,E-Mail,NAME\n,007,a@x.edu,Ada\n",
    );
    expect(students).toMatchObject([{ row: 5, studentId: "007", email: "a@x.edu", name: "Ada" }]);
  });

  it("takes columns that the user names, by heading or letter", () => {
    const { students } = read("Kennung;Wer\n17;Ada\n", {
      columns: { student_id: "kennung", name: "B" },
    });
    expect(students).toMatchObject([{ studentId: "17", name: "Ada" }]);
  });

  it("says when a login stands in for an id that the LMS lacks", () => {
    const { students, notices } = read(
      'Student,ID,SIS User ID,SIS Login ID,Section\n"Lee, Bo",9,,blee,A\n',
    );
    expect(students).toMatchObject([{ studentId: "blee", name: "Bo Lee", lmsId: "9" }]);
    expect(notices).toEqual(['roster.csv:2 has no student id, so "blee" serves as one.']);
  });

  it.each([
    ["1,Ada\n2,Bo\n1,Cy", /roster.csv:4 .*duplicate student id "1".*line 2/],
    ['1,"Ada\nL"\nab,Bo\nAB,Cy', /roster.csv:5 .*only by case.*line 4/],
    ["../x,Ada", /roster.csv:2 .*not safe as a file name/],
    ["a\\b,Ada", /not safe/],
    ["NUL,Ada", /not safe/],
    ["1.23457E+11,Ada", /rounded/],
    [",Ada", /roster.csv:2 .*no student id/],
    ["1,Lovelace, Ada", /roster.csv:2 .*more cells/],
    ['1,Ada\n2,"Bo\n3,Cy', /roster.csv:3 .*not closed/],
    ["", /no students/],
  ])("refuses %j, and says where", (rows, message) => {
    expect(() => read(`student_id,name\n${rows}\n`)).toThrow(message);
  });

  it("leaves out what surrounds a pasted table, and the .0 that a script gave its ids", () => {
    const { students } = read("```csv\nid,name\n17.0,\u001b[32mAda\u001b[0m\nTotal,1\n```\n");
    expect(students).toMatchObject([{ studentId: "17", name: "Ada" }]);
  });

  it("does not take a name for an id", () => {
    expect(() => read("name,year\nAda,2\n")).toThrow(/--column student_id=/);
  });
});
