import type { Student } from "./roster.js";

type Named = Pick<Student, "name" | "lastName" | "studentId">;

const SUFFIX = /,?\s+([JS]r\.?|II|III|IV)$/;
/** These scripts write the family name first. */
const FAMILY_FIRST = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;

const collator = new Intl.Collator("en", { numeric: true });

/** As a class is listed: by family name, then by the whole name. */
export function byFamilyName<Someone extends Named>(students: readonly Someone[]): Someone[] {
  return students
    .map((student) => ({ student, family: familyName(student) }))
    .sort(
      (one, other) =>
        collator.compare(one.family, other.family) ||
        collator.compare(one.student.name, other.student.name) ||
        collator.compare(one.student.studentId, other.student.studentId),
    )
    .map(({ student }) => student);
}

/** Where the roster gave only a whole name, it is what stands before a comma, or the last word. */
function familyName({ name, lastName }: Named): string {
  if (lastName) return lastName;
  const bare = name.replace(/\s*\(.*\)$/, "").replace(SUFFIX, "");
  if (FAMILY_FIRST.test(bare)) return bare;
  return /^[^,،]+(?=[,،])|\S+$/.exec(bare)?.[0] ?? bare;
}
