import { previewArchiving, type ArchivePreview } from "../../src/course/assignments/archive.js";
import { ISSUED } from "../../src/course/assignments/assignment.js";
import type { Student } from "../../src/course/people/roster.js";
import { columnsOf } from "../../src/lti/grades/report.js";
import { namedAssignment, type NamedAssignment } from "../pages/named.js";
import { pageOfRows, type Paging } from "../pages/student-list.js";
import type { VisitBy } from "../route.js";

interface Row {
  readonly student: Student;
  readonly grade?: ArchivePreview["grades"][number];
  readonly move?: ArchivePreview["moves"][number];
}

interface ArchivePage extends NamedAssignment, Pick<ArchivePreview, "notices" | "token"> {
  readonly isArchived: boolean;
  readonly isInLms: boolean;
  readonly hasStoppedColumn: boolean;
  readonly count: number;
  readonly movesCount: number;
  readonly rows: readonly Row[];
  readonly paging: Paging;
}

/** What archiving would do. For archived work it is its own page, and says what bringing it back would. */
export async function archivePage(visit: VisitBy<"instructor">): Promise<void> {
  const { course, now } = visit;
  const { assignment, path } = await namedAssignment(visit, ISSUED);
  const isArchived = assignment.stage === "archived";
  const preview = await previewArchiving(course, assignment, isArchived ? "live" : "archived", now);
  const { grades, moves, notices, token } = preview;
  const byStudent = new Map<number, Row>(
    grades.map((grade) => [grade.student.id, { student: grade.student, grade }]),
  );
  for (const move of moves)
    byStudent.set(move.student.id, {
      ...byStudent.get(move.student.id),
      student: move.student,
      move,
    });
  const { items: rows, paging } = pageOfRows(visit, [...byStudent.values()]);
  visit.page("assignments/archive", {
    ...{ assignment, path, isArchived, notices, token, rows, paging },
    count: grades.length,
    movesCount: moves.length,
    ...(await columnsOf(course, assignment)),
  } satisfies ArchivePage);
}
