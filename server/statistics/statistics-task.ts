import { getAssignment } from "../../src/course/assignments/assignment.js";
import { findCourse, type Location } from "../../src/course/course.js";
import { loadResults } from "../../src/course/grades/statistics/results.js";
import { summarise, type Summary } from "../../src/course/grades/statistics/summary.js";
import { openData } from "../../src/course/open-data.js";
import { NotFoundError } from "../../src/errors/refusals.js";

interface Order {
  readonly location: Location;
  readonly course: number;
  readonly assignment: string;
}

export default async function statistics(order: Order): Promise<Summary> {
  const db = await openData(order.location);
  try {
    const course = await findCourse(db, order.course);
    if (!course) throw new NotFoundError("The course no longer exists.");
    return summarise(await loadResults(course, await getAssignment(course, order.assignment)));
  } finally {
    await db.destroy();
  }
}
