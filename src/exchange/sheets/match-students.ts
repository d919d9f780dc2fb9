import type { Identity } from "./identity.js";

export interface KnownStudent {
  readonly studentId: string;
  readonly name: string;
  readonly email: string | null;
  readonly login: string | null;
  readonly lmsId: string | null;
}

export type Match<Student> =
  | { readonly student: Student; /** What a person should check. */ readonly doubt?: string }
  | { readonly student?: undefined; readonly problem: string; readonly suggestions: Student[] };

const KEYS = [
  ["paperCode", "paper code"],
  ["studentId", "id"],
  ["lmsId", "LMS id"],
  ["login", "login"],
  ["email", "e-mail"],
] as const;

type Key = (typeof KEYS)[number][0];

/** Finds whose a row is. All that the row says must agree, and a name is only a suggestion. */
export function studentMatcher<Student extends KnownStudent>(
  students: readonly Student[],
  byPaperCode: (code: string) => Student[] = () => [],
  byFormerId: (id: string) => Student[] = () => [],
): (identity: Identity) => Match<Student> {
  const byId = index(students, "studentId", folded);
  const byNumber = index(students, "studentId", withoutZeros);
  // A spreadsheet turns 041 into 41, so 41 does not rule that student out.
  const byWholeId = (id: string): Student[] => (/^[1-9]\d*$/.test(id) ? [] : byId(id));
  const byLogin = index(students, "login", folded);
  const byEmail = index(students, "email", folded);
  const byName = index(students, "name", nameKey);
  const lookups: Record<Key, ((text: string) => Student[])[]> = {
    paperCode: [byPaperCode],
    studentId: [byWholeId, byNumber, byFormerId, byLogin, byEmail, byPaperCode],
    lmsId: [index(students, "lmsId", folded)],
    login: [byLogin, byEmail, byId],
    email: [byEmail, byLogin, byId],
  };
  const find = (key: Key, text: string): Student[] =>
    lookups[key].reduce<Student[]>((found, lookup) => (found.length ? found : lookup(text)), []);

  return (identity) => {
    const clues = KEYS.flatMap(([key, label]) => {
      const text = identity[key];
      return text ? [{ key, said: `${label} "${text}"`, found: find(key, text) }] : [];
    });
    const known = clues.filter(({ found }) => found.length > 0);
    const [student, other] = (known[0]?.found ?? []).filter((candidate) =>
      known.every(({ found }) => found.includes(candidate)),
    );
    const namesakes = (): Student[] => (identity.name ? byName(identity.name) : []);

    if (student && !other) {
      const stray = clues.find(
        ({ key, found }) => !found.length && /studentId|paperCode/.test(key),
      );
      const how = `matched to ${describe(student)} by ${known[0]?.said}`;
      if (stray) return { student, doubt: `${how}, but nobody has the ${stray.said}` };
      const named = identity.name === student.name ? [] : namesakes();
      if (named.length === 0 || named.includes(student)) return { student };
      return { student, doubt: `${how}, but the name is that of ${list(named)}` };
    }
    if (known.length > 0) {
      const owners = known.map(({ said, found }) => `the ${said} fits ${list(found)}`);
      const suggestions = [...new Set(known.flatMap(({ found }) => found))];
      return { problem: `ambiguous student: ${owners.join(", but ")}`, suggestions };
    }
    const cause = clues.length
      ? `nobody on the roster has the ${clues.map(({ said }) => said).join(" or the ")}`
      : "the row has no id, login, e-mail or paper code";
    const suggestions = namesakes();
    const hint = suggestions.length ? `; by name it may be ${list(suggestions)}` : "";
    return { problem: `unknown student: ${cause}${hint}`, suggestions };
  };
}

/** Built at its first use, as most files need only one of them. */
function index<Student extends KnownStudent>(
  students: readonly Student[],
  field: keyof KnownStudent,
  keyOf: (text: string) => string,
): (text: string) => Student[] {
  let byKey: Map<string, Student[]> | undefined;
  return (text) => {
    if (!byKey) {
      byKey = new Map();
      for (const student of students) {
        const key = keyOf(student[field] ?? "");
        if (key) byKey.set(key, [...(byKey.get(key) ?? []), student]);
      }
    }
    return byKey.get(keyOf(text)) ?? [];
  };
}

function folded(text: string): string {
  return text.toLowerCase();
}

/** A spreadsheet takes 00906 for a number, and may give it back as 906 or 906.0. */
export function withoutZeros(id: string): string {
  return /^0*(\d+)([.,]0{1,2})?$/.exec(id)?.[1] ?? "";
}

/** The same whatever the accents, the case and the order of the words. */
export function nameKey(name: string): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).sort().join(" ");
}

function describe({ name, studentId }: KnownStudent): string {
  return `${name} (${studentId})`;
}

function list(students: readonly KnownStudent[]): string {
  return students.slice(0, 5).map(describe).join(" or ");
}
