import { listAssignments } from "../assignments/assignment.js";
import { datesOfSection } from "../assignments/sections.js";
import type { Course } from "../course.js";
import { Dealer } from "../papers/dealer.js";
import { eachWork, listPapers } from "../papers/load-work.js";
import { hasWork } from "../papers/work.js";
import { nameAndId } from "./roster.js";
import { retime } from "./standing.js";

/**
 * A class list moves no grade, and neither reopens nor ends anyone's work. Of the students whom it
 * puts in another section, this finds those for whom it would, and says why they stay where they
 * are. Both maps go by the student's key.
 */
export async function heldSectionMoves(
  course: Course,
  sections: ReadonlyMap<number | null, string>,
  now: number,
): Promise<Map<number, string>> {
  const held = new Map<number, string>();
  for (const assignment of sections.size > 0 ? await listAssignments(course) : []) {
    const { rules, slug, title } = assignment;
    if (!rules.sections) continue;
    const papers = (await listPapers(course, assignment, { dropped: true })).filter(
      ({ paper }) =>
        sections.has(paper.student) &&
        datesOfSection(rules, sections.get(paper.student)) !==
          datesOfSection(rules, paper.section ?? undefined),
    );
    const terms = { dealer: new Dealer(course, slug), now };
    for await (const work of eachWork(course, papers)) {
      const { student, paper, questions } = work;
      const section = sections.get(paper.student);
      // A dropped student who is on the list comes back.
      const enrolled = { ...work, student: student && { ...student, droppedAt: null } };
      const { move, renewal, wasClosed, isClosed, isCut } = retime(
        assignment,
        enrolled,
        { section },
        terms,
      );
      const consequence =
        (move && "change their grade in") ??
        (((isClosed && !wasClosed) || isCut) && "cut short their time for");
      const reopens = renewal !== undefined || (wasClosed && !isClosed && questions.some(hasWork));
      if (!student || !(consequence || reopens)) continue;
      held.set(
        student.id,
        `${nameAndId(student)} is not moved to section ${section}, as that would ${consequence || "reopen"} ${title}. Move them on their own page of the roster, which shows what changes first.`,
      );
    }
  }
  return held;
}
