import { statSync } from "node:fs";
import { InvalidArgumentError, Option, type Command } from "commander";
import { readAssignmentFile } from "../course/assignments/assignment-file.js";
import { needsPreview } from "../course/assignments/effects.js";
import {
  previewPublication,
  publish,
  type Publication,
  type PublicationPreview,
} from "../course/assignments/publish.js";
import { someOf } from "../course/counted.js";
import { listCourses, planCourse, type Course, type Database } from "../course/course.js";
import { regradeOffer } from "../course/grades/regrade/offer.js";
import { previewRoster, type RosterChanges } from "../course/people/enrol.js";
import { checkSettings, defaultSettings, type CourseSettings } from "../course/settings.js";
import { readUserFile } from "../course/text-file.js";
import { InputError } from "../errors/input-error.js";
import { unusedText, usedText } from "../exchange/sheets/column-uses.js";
import { readRoster } from "../exchange/sheets/roster.js";
import { count } from "./arguments.js";
import {
  chosenCourse,
  commandLineAct,
  courseOptions,
  type CourseOptions,
} from "./course-options.js";
import {
  asksFirst,
  confirm,
  dryRunLine,
  effectLines,
  previewOptions,
  type PreviewFlags,
} from "./previewing.js";
import { progress } from "./progress.js";
import { addSheetOptions, sheetOptions, type SheetFlags } from "./sheet-options.js";

const DEFAULT_SLUG = "course";
const MOST_SPARES = 10_000;

export interface PublishFlags extends CourseOptions, SheetFlags, PreviewFlags {
  readonly keepNumbers?: boolean;
  readonly overwrite?: boolean;
  readonly roster?: string;
  readonly dropMissing?: boolean;
  readonly spares?: number;
  readonly courseTitle?: string;
  readonly timeZone?: string;
  readonly decimalMark?: "." | ",";
  readonly paperSize?: CourseSettings["paperSize"];
}

/** The flags that `publish` and `generate` share. */
export function publishOptions(command: Command): Command {
  command
    .option("--roster <file>", "enrol the students in this spreadsheet")
    .option("--drop-missing", "drop the students who are not on that roster, keeping their work")
    .option("--spares <n>", "how many unnamed papers to keep in reserve", spareCount)
    .option("--course-title <text>", "the course's title, printed on papers")
    .option("--time-zone <zone>", "the course's time zone, such as Europe/Berlin")
    .addOption(new Option("--decimal-mark <mark>", "the course's decimal mark").choices([".", ","]))
    .option("--paper-size <size>", "the course's paper: A4 or Letter", paperSize);
  command
    .option(
      "--keep-numbers",
      "where work reopens, give no new numbers to those who saw their solution",
    )
    .option("--overwrite", "let the file undo what was changed in the browser");
  return courseOptions(addSheetOptions(previewOptions(command)));
}

/**
 * Reads both files before it changes anything, and makes the course if this is its first use.
 * A dry run returns nothing.
 */
export async function publishFile(
  db: Database,
  file: string,
  flags: PublishFlags,
): Promise<Publication | undefined> {
  const { courseTitle: title, timeZone, decimalMark, paperSize, dropMissing, spares } = flags;
  if (dropMissing && !flags.roster) {
    throw new InputError("--drop-missing needs a roster", "Add --roster FILE.");
  }
  const settings = checkSettings({ title, timeZone, decimalMark, paperSize });
  const known = await chosenCourse(db, flags);
  const source = readAssignmentFile(file, timeZone ?? (known ?? defaultSettings()).timeZone);
  const roster =
    flags.roster === undefined
      ? undefined
      : readRoster(readUserFile(flags.roster), flags.roster, sheetOptions(flags));
  if (roster) {
    console.log(`In ${flags.roster}, ${usedText(roster.columns)}.`);
    warn([unusedText(roster.columns), ...roster.notices].filter(Boolean));
  }

  const course = known ?? (await newCourse(db, flags));
  const fromFile = { savedAt: statSync(file).mtimeMs, overwrite: flags.overwrite };
  const options = {
    roster: roster?.students,
    dropMissing,
    settings,
    spares,
    fromFile,
    keepNumbers: flags.keepNumbers,
  };
  let { expect } = flags;
  let isShown = false;
  if (flags.dryRun || asksFirst(flags)) {
    const preview = await previewPublication(course, source, Date.now(), options);
    const lines = [...preview.changes, ...effectLines(preview.effects)];
    expect = preview.effects.token;
    if (flags.dryRun) {
      warn([...preview.notices, ...editedNotices(preview, file)]);
      const enrolment = roster
        ? rosterLines(await previewRoster(course, roster.students, Date.now()), dropMissing)
        : [];
      console.log(
        [
          ...(lines.length > 0 ? lines : ["No grade and nobody's numbers would change."]),
          ...enrolment,
          dryRunLine(expect),
        ].join("\n"),
      );
      return undefined;
    }
    isShown = needsPreview(preview.effects);
    if (isShown) await confirm(lines);
  }

  const publication = await publish(course, source, commandLineAct(), {
    ...options,
    expect,
    onProgress: progress("Drawing"),
  });
  if (!isShown) warn([...publication.changes, ...effectLines(publication.effects)]);
  warn([
    ...publication.notices,
    ...(publication.roster?.notices ?? []),
    ...editedNotices(publication, file),
    ...(await regradeOffer(publication.course, publication.assignment)),
  ]);
  if (spares && publication.assignment.stage === "draft")
    warn(["A draft has no spares. Give --spares again when you publish it."]);
  warn(missingNotices(publication, dropMissing));
  return publication;
}

export function warn(notices: readonly string[]): void {
  for (const notice of notices) console.error(notice);
}

/** Without a roster, a new name beside other courses is more likely a slip than a new course. */
async function newCourse(db: Database, flags: PublishFlags): Promise<Course> {
  const others = (await listCourses(db)).map(({ slug }) => slug);
  if (others.length > 0 && !flags.roster && !flags.courseTitle) {
    throw new InputError(
      `there is no course named ${flags.course}`,
      `Choose from ${others.join(", ")}, or start a new one with --roster or --course-title.`,
    );
  }
  return planCourse(db, { slug: flags.course ?? DEFAULT_SLUG }, Date.now());
}

function rosterLines(
  { added, changed, missing, notices }: RosterChanges,
  dropMissing?: boolean,
): string[] {
  return [
    `The roster would add ${added.length}, update ${changed.length} and drop ${dropMissing ? missing.length : 0}.`,
    ...notices,
  ];
}

function editedNotices({ edited }: PublicationPreview, file: string): string[] {
  if (edited.length === 0) return [];
  return [
    `Edited since it was published: ${edited.join(", ")}. Students keep what they were issued.`,
    `  To see what the edit would change, run: gradeflux regrade ${file}`,
  ];
}

function missingNotices({ roster }: Publication, areDropped = false): string[] {
  const ids = roster?.missing.map(({ studentId }) => studentId) ?? [];
  if (ids.length === 0) return [];
  const names = someOf(ids);
  if (areDropped) return [`Dropped, with their work kept: ${names}.`];
  return [`Still enrolled, but not on this roster: ${names}. To drop them, add --drop-missing.`];
}

function paperSize(text: string): CourseSettings["paperSize"] {
  const size = (["A4", "Letter"] as const).find(
    (name) => name.toLowerCase() === text.toLowerCase(),
  );
  if (!size) throw new InvalidArgumentError("Choose A4 or Letter.");
  return size;
}

function spareCount(text: string): number {
  if (count(text) > MOST_SPARES) throw new InvalidArgumentError(`The limit is ${MOST_SPARES}.`);
  return count(text);
}
