import { lockCourse } from "../../store/courses.js";
import { getAssignment, type Assignment } from "../assignments/assignment.js";
import { inTransaction, type Course } from "../course.js";
import { Dealer } from "./dealer.js";
import { drawAhead, issuePapers, spareHolders } from "./issue.js";

/** Makes a published assignment's unnamed papers up to this many. None is ever taken away. */
export async function issueSpares(
  outer: Course,
  slug: string,
  spares: number,
): Promise<Assignment> {
  const dealer = new Dealer(outer, slug);
  await drawAhead(outer, await getAssignment(outer, slug), dealer, spareHolders(spares));
  return inTransaction(outer, async (course) => {
    await lockCourse(course.db, course.id);
    const assignment = await getAssignment(course, slug);
    await issuePapers(course, assignment, { spares, dealer });
    return assignment;
  });
}
