import type { Effects } from "../../src/course/assignments/effects.js";
import { countMoves, type Move } from "../../src/course/grades/moves.js";
import { groupBy } from "../../src/course/group-by.js";
import { describeRenewal } from "../../src/course/papers/renewal.js";
import type { Student } from "../../src/course/people/roster.js";
import { courseMovesView, type CourseMovesView } from "../grading/course-moves.js";
import { Visit } from "../http/visit.js";
import type { NamedAssignment } from "../pages/named.js";
import { pageOfRows, type Paging } from "../pages/student-list.js";

interface Change extends NamedAssignment {
  /** What was asked for, and what follows from it, as sentences. */
  readonly changes: readonly string[];
  readonly notices: readonly string[];
  /** Where the form posts to, the fields that it carries there, and where Cancel leads. */
  readonly action: string;
  readonly fields?: Readonly<Record<string, string>>;
  readonly back: string;
}

interface EffectsPage extends Change {
  readonly moves: readonly Move[];
  readonly courseMoves?: CourseMovesView;
  readonly rising: number;
  readonly falling: number;
  readonly paging: Paging;
  readonly renewals: readonly { readonly what: string; readonly students: readonly Student[] }[];
}

/** Shows what a change would do to the students, above the button that makes it. */
export function showEffects(visit: Visit, effects: Effects, change: Change): void {
  const { items: moves, paging } = pageOfRows(visit, effects.moves);
  const renewals = [...groupBy(effects.renewals, describeRenewal)].map(([what, own]) => ({
    what,
    students: own.map(({ student }) => student),
  }));
  visit.page("assignments/effects", {
    ...change,
    ...countMoves(effects.moves),
    moves,
    courseMoves: courseMovesView(visit, effects.courseMoves),
    paging,
    renewals,
  } satisfies EffectsPage);
}
