import { previewRoster } from "../../src/course/people/enrol.js";
import { InputError } from "../../src/errors/input-error.js";
import { startJob } from "../jobs/start-job.js";
import { coursePath } from "../pages/frame.js";
import { shownColumns, withoutFlags, type ShownColumn } from "../pages/sheet-wording.js";
import { post, type VisitBy } from "../route.js";
import type { RosterFile } from "./read-roster-task.js";
import {
  previewRows,
  readingChoices,
  ROSTER_FIELDS,
  type ReadingChoices,
  type RosterRows,
} from "./roster-preview.js";
import { rosterPage } from "./roster-routes.js";
import type enrolTask from "./enrol-task.js";
import type readTask from "./read-roster-task.js";

const MOST_MEGABYTES = 10;

interface RosterPreviewPage extends ReadingChoices, Partial<RosterRows> {
  readonly file: RosterFile & { content: string };
  readonly uses?: readonly ShownColumn[];
  readonly notices?: readonly string[];
  readonly idNotices?: readonly string[];
  readonly problem?: "" | { detail: string };
}

/** After its upload the file travels in the form, so that any server can take the next step. */
function sentFile(visit: VisitBy<"instructor">): RosterFile {
  const { name, bytes } = visit.field("fileName")
    ? { name: visit.field("fileName"), bytes: Buffer.from(visit.field("content"), "base64url") }
    : visit.file("file");
  if (bytes.length > MOST_MEGABYTES * 2 ** 20) {
    const remedy = "Remove the columns and sheets that are not needed.";
    throw new InputError(`A class list can have up to ${MOST_MEGABYTES} MB.`, remedy);
  }
  const columns = ROSTER_FIELDS.map(
    (field) => [field, visit.field(`column.${field}`)] as const,
  ).filter(([, column]) => column);
  const [encoding, sheet] = ["encoding", "sheet"].map(
    (key) => visit.field(key).trim() || undefined,
  );
  return { name, bytes, options: { encoding, sheet, columns: Object.fromEntries(columns) } };
}

async function preview(visit: VisitBy<"instructor">): Promise<void> {
  const file = sentFile(visit);
  const reading = await visit.site.workers.run<typeof readTask>("roster/read-roster", file);
  const { roster, problem } = reading;
  const changes = roster && (await previewRoster(visit.course, roster.students, visit.now));
  if (problem) visit.res.status(400);
  visit.page("roster/preview", {
    file: { ...file, content: Buffer.from(file.bytes).toString("base64url") },
    ...readingChoices(file, reading),
    ...(changes && previewRows(changes)),
    uses: roster && shownColumns(roster.columns),
    idNotices: changes?.notices,
    notices: roster?.notices.map(withoutFlags),
    problem: problem && { detail: problem },
  } satisfies RosterPreviewPage);
}

function enrolAll(visit: VisitBy<"instructor">): Promise<void> {
  const input = { ...sentFile(visit), dropMissing: visit.field("dropMissing") !== "" };
  return startJob<typeof enrolTask>(visit, "roster/enrol", input, {
    title: `Enrolling from ${input.name}`,
    back: coursePath(visit.course, "roster"),
  });
}

export const routes = [
  post("/courses/:course/roster/preview", "instructor", preview, {
    upload: true,
    retry: rosterPage,
  }),
  post("/courses/:course/roster/import", "instructor", enrolAll, { retry: rosterPage }),
];
