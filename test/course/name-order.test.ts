import { expect, test } from "vitest";
import { byFamilyName } from "../../src/course/people/name-order.js";

test("a class is listed by the family names that the roster gave, or that a whole name shows", () => {
  const inOrder = [
    ["Zoë Álvarez"],
    ["Baker, Yan"],
    ["Ana García Zapata", "García Zapata"],
    ["Marcus King, Jr."],
    ["Ann Lee"],
    ["Bo Lee (Zed)"],
    ["Madonna"],
    ["Nguyễn Thị Hương", "Nguyễn"],
    ["Al Roy III"],
    ["김 희"],
    ["이 가"],
  ].map(([name, lastName = null]) => ({ name, lastName, studentId: "1" }));
  expect(byFamilyName(inOrder.toReversed())).toEqual(inOrder);
});
