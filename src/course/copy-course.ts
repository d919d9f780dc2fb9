import { upsertAssignment } from "../store/assignments.js";
import { selectScheme, upsertScheme } from "../store/grading-schemes.js";
import { insertLibraryEntry, selectLibraryEntries } from "../store/question-versions.js";
import { PACKAGE } from "../version.js";
import { listAssignments, type Dates, type Rules } from "./assignments/assignment.js";
import { newestSlots } from "./assignments/current-source.js";
import { withoutGrades } from "./assignments/worth-edits.js";
import { audit } from "./audit.js";
import { createCourse, inTransaction, type Act, type Course } from "./course.js";
import { schemeOf } from "./grades/scheme/scheme.js";
import { daysLater } from "./times.js";

export interface NewTerm {
  readonly slug: string;
  readonly title: string;
  /** How many days later every date is, at the same time on the clock. 364 keeps the weekdays. */
  readonly days: number;
}

/** Copies the settings, grading scheme, questions and assignments, but no people or work. All numbers are new. */
export async function copyCourse(
  outer: Course,
  { slug, title, days }: NewTerm,
  act: Act,
): Promise<Course> {
  const copied = await inTransaction(outer, async (old) => {
    const { db, timeZone, decimalMark, paperSize } = old;
    const copy = await createCourse(db, { slug, title, timeZone, decimalMark, paperSize }, act.now);
    for (const { questionId, hash, author, at } of await selectLibraryEntries(db, old.id)) {
      await insertLibraryEntry(db, { course: copy.id, questionId, hash, author, at });
    }
    for (const assignment of await listAssignments(old, ["live", "draft"])) {
      await upsertAssignment(db, {
        course: copy.id,
        slug: assignment.slug,
        title: assignment.title,
        kind: assignment.kind,
        stage: assignment.stage,
        slots: JSON.stringify(withoutGrades(await newestSlots(old, assignment, act.now))),
        rules: JSON.stringify(shifted(assignment.rules, days, timeZone)),
        rubrics: JSON.stringify(assignment.rubrics),
        // So that its unchanged file undoes neither the new dates nor edits made in the browser.
        fromFile: assignment.fromFile,
        publishedAt: act.now,
        checkedWith: PACKAGE.version,
      });
    }
    const categories = JSON.stringify(await schemeOf(old));
    const fromFile = (await selectScheme(db, old.id))?.fromFile ?? null;
    await upsertScheme(db, { course: copy.id, categories, fromFile });
    await audit(copy, act, [{ action: "copy", summary: `Copied from ${old.slug}.` }]);
    return copy;
  });
  return { ...copied, db: outer.db };
}

function shifted(rules: Rules, days: number, zone: string): Rules {
  const shift = (time?: number): number | undefined => time && daysLater(time, days, zone);
  const later = <Own extends Dates>(dates: Own): Own => ({
    ...dates,
    opens: shift(dates.opens),
    due: shift(dates.due),
    closes: shift(dates.closes),
  });
  return { ...later(rules), sections: rules.sections?.map(later) };
}
