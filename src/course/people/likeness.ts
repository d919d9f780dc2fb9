import { nameKey } from "../../exchange/sheets/match-students.js";
import type { Enrolment, StudentRecord } from "./roster.js";

/** The details that belong to one person alone, with their names in messages. */
export const OWN_DETAILS = { email: "e-mail address", login: "login", lmsId: "LMS id" } as const;

export type OwnDetail = keyof typeof OWN_DETAILS;

export const OWN_DETAIL_NAMES = Object.keys(OWN_DETAILS) as OwnDetail[];

type Described = Enrolment | StudentRecord;

/** Ignores case, and a name's accents and order. Empty where the record does not say. */
export function keyOf(record: Described, detail: OwnDetail | "name"): string {
  if (detail === "email" && !record.email && record.studentId.includes("@"))
    return record.studentId.toLowerCase();
  if (detail !== "name") return record[detail]?.toLowerCase() ?? "";
  return record.name === record.studentId ? "" : nameKey(record.name);
}

/** Whether two records are of one person. Undefined where they have nothing to compare. */
export function isSamePerson(one: Described, other: Described): boolean | undefined {
  const agreements = [...OWN_DETAIL_NAMES, "name" as const]
    .filter((detail) => keyOf(one, detail) && keyOf(other, detail))
    .map((detail) => ({ detail, agrees: keyOf(one, detail) === keyOf(other, detail) }));
  if (agreements.length === 0) return undefined;
  const own = agreements.filter(({ detail }) => detail !== "name");
  return (own.length > 0 ? own : agreements).some(({ agrees }) => agrees);
}
