import { expect, it } from "vitest";
import { studentMatcher } from "../../src/exchange/sheets/match-students.js";

const student = (studentId, name, login) => ({
  studentId,
  name,
  login,
  email: `${login}@x.edu`,
  lmsId: null,
});
const [zoe, bo, cy] = [
  student("00906", "Zoë Berg", "zb"),
  student("017", "Bo Lee", "bl"),
  student("0017", "Cy Roy", "cr"),
];
const match = studentMatcher([zoe, bo, cy], (code) => (code === "K7M2" ? [bo] : []));

it.each([
  [{ studentId: "00906" }, zoe],
  [{ studentId: "906" }, zoe],
  [{ studentId: "906.0" }, zoe],
  [{ studentId: "0017" }, cy],
  [{ studentId: "17", login: "CR" }, cy],
  [{ studentId: "zb" }, zoe],
  [{ email: "ZB@x.edu" }, zoe],
  [{ paperCode: "K7M2" }, bo],
])("finds the student of %j", (identity, expected) => {
  expect(match(identity)).toEqual({ student: expected });
});

it.each([
  [{ studentId: "17" }, [bo, cy]],
  [{ studentId: "00906", paperCode: "K7M2" }, [bo, zoe]],
  [{ name: "berg, zoe" }, [zoe]],
  [{ studentId: "__proto__" }, []],
])("only suggests for %j", (identity, suggestions) => {
  expect(match(identity)).toEqual({ problem: expect.any(String), suggestions });
});

it("tells of a match that part of the row disagrees with", () => {
  expect(match({ studentId: "999", email: "bl@x.edu" })).toEqual({
    student: bo,
    doubt: expect.stringContaining('"999"'),
  });
  expect(match({ studentId: "017", name: "Cy Roy" })).toEqual({
    student: bo,
    doubt: expect.stringContaining("Cy Roy"),
  });
});

it("an id without zeros is in doubt where another student has it with them", () => {
  const [padded, bare] = [student("0041", "王小明", "wx"), student("41", "Xiaoming Wang", "xw")];
  const among = studentMatcher([padded, bare]);
  expect(among({ studentId: "41" })).toMatchObject({ suggestions: [padded, bare] });
  expect(among({ studentId: "41", login: "xw" })).toEqual({ student: bare });
  expect(among({ studentId: "0041" })).toEqual({ student: padded });
});
