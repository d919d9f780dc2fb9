import { randomUUID } from "node:crypto";
import { listAssignments } from "../../course/assignments/assignment.js";
import { findCourse, type Course, type Database } from "../../course/course.js";
import { DAY, HOUR, MINUTE } from "../../course/times.js";
import { selectColumns, selectDueGrades, type AddressedGrade } from "../../store/lti-grades.js";
import { holdTurn, selectLinks } from "../../store/lti-links.js";
import { Connection } from "../connection.js";
import type { Link } from "../link.js";
import { SCOPE } from "../names.js";
import { getPlatform, isMoodle } from "../platform.js";
import { collectGrades } from "./collect.js";
import { compareColumn } from "./compare.js";
import { sendGrade, type Pause } from "./send.js";

const ROUND_MS = 30_000;
/** Longer than the calls for one grade can take. A server that dies is replaced after this. */
const TURN_MS = 2 * MINUTE;
/** So that one large class does not keep the others waiting. */
const GRADES_IN_A_TURN = 300;

/** Sends grades in the background. Servers that share a database take turns at each course. */
export class Outbox {
  readonly #sender = randomUUID();
  readonly #stop = new AbortController();
  #timer?: NodeJS.Timeout;
  #round?: Promise<void>;

  constructor(
    private readonly db: Database,
    private readonly clock: () => number,
    private readonly onFault: (error: unknown) => void,
  ) {}

  start(): void {
    this.#timer = setInterval(() => void this.drain(), ROUND_MS);
  }

  /** One round of all linked courses, or the end of the round that is under way. */
  drain(): Promise<void> {
    return (this.#round ??= this.#drainAll()
      .catch(this.onFault)
      .finally(() => (this.#round = undefined)));
  }

  async stop(): Promise<void> {
    clearInterval(this.#timer);
    this.#stop.abort();
    await this.#round;
  }

  async #drainAll(): Promise<void> {
    for (const link of await selectLinks(this.db, {})) {
      const course = await findCourse(this.db, link.course);
      if (!course || !(await this.#mayGoOn(course))) continue;
      await this.#takeTurn(course, link).catch(this.onFault);
      await holdTurn(this.db, course.id, { sender: this.#sender, senderUntil: 0 }, this.clock());
    }
  }

  async #takeTurn(course: Course, link: Link): Promise<void> {
    await collectGrades(course, this.clock());
    const platform = await getPlatform(this.db, { id: link.platform });
    const connect = (scope: string): Connection =>
      new Connection(platform, scope, this.clock, this.#stop.signal);
    const [scores, results] = [connect(SCOPE.scores), connect(SCOPE.results)];

    let left = GRADES_IN_A_TURN;
    for (const column of await selectColumns(this.db, course.id)) {
      const due = await selectDueGrades(this.db, column.id, this.clock(), left);
      const { tried, pause } = await this.#sendColumn(course, scores, due);
      if (pause === "course") return;
      left -= tried;

      const isStale =
        tried > 0 || (column.comparedAt ?? 0) + (column.unreadable ? HOUR : DAY) <= this.clock();
      if (isMoodle(platform) && isStale && (await this.#mayGoOn(course))) {
        await compareColumn(course, results, column);
      }
    }
  }

  async #sendColumn(
    course: Course,
    lms: Connection,
    grades: readonly AddressedGrade[],
  ): Promise<{ tried: number; pause: Pause }> {
    for (const [tried, grade] of grades.entries()) {
      if (!(await this.#mayGoOn(course))) return { tried, pause: "course" };
      if (await isWithdrawn(course, grade)) return { tried, pause: "column" };
      const pause = await sendGrade(course, lms, grade);
      if (pause !== "nothing") return { tried: tried + 1, pause };
    }
    return { tried: grades.length, pause: "nothing" };
  }

  async #mayGoOn({ id }: Course): Promise<boolean> {
    const now = this.clock();
    const turn = { sender: this.#sender, senderUntil: now + TURN_MS };
    return !this.#stop.signal.aborted && (await holdTurn(this.db, id, turn, now));
  }
}

/** An instructor who released an exam by mistake must not have to wait for the turn to end. */
async function isWithdrawn(course: Course, grade: AddressedGrade): Promise<boolean> {
  const assignment = (await listAssignments(course)).find(({ id }) => id === grade.assignment);
  return grade.score !== null && assignment?.kind === "exam" && assignment.releasedAt === null;
}
