import assert from "node:assert/strict";
import { enterAnswer, openPaper } from "../../../src/course/hand-ins/entry/paper-entry.js";
import { importResponses } from "../../../src/course/hand-ins/sheets/import-responses.js";
import type { Dice } from "../dice.js";
import { addRecorded, setByHand } from "../model/changes.js";
import { handPoints, rounded, scaleOf } from "../model/grades.js";
import {
  finalAnswer,
  isAttempted,
  keyOf,
  onlineAnswers,
  paperAnswer,
  typeOf,
} from "../model/marks.js";
import { inUse, placesOn, seatsAt, seatsIn } from "../model/state.js";
import type { Assignment, Draw, Row, Seat, Typed } from "../model/state.js";
import { isOnPaper, MINUTE } from "../model/times.js";
import { action, type Term } from "../term.js";
import { writeAnswers } from "./typing.js";

/** Answers from paper pin the order of the questions, so most homework is left without any. */
const isSatOnPaper = ({ assignment }: Seat) => isOnPaper(assignment) || assignment.sheet.length > 0;

function shownPoints(assignment: Assignment, draw: Draw, part: string) {
  const paper = assignment.papers.find(({ draws }) => draws[draw.question]?.includes(draw))!;
  const given = handPoints({ assignment, paper }, draw, part);
  return given && String(rounded(given.points * scaleOf(assignment, draw.question)));
}

/** A written part has its points where another has its answer. */
function transcribe(draw: Draw, part: string, dice: Dice): Typed {
  if (dice.chance(paperAnswer(draw, part) ? 0.25 : 0.08))
    return { part, text: "", value: undefined };
  if (typeOf(draw, part) !== "written") return writeAnswers(draw, [part], dice)[0];
  return { part, text: dice.pick(["0", "1.5", "3"]), value: undefined };
}

export const enterPaper = action({
  weight: 7,
  reaches: ["enter an answer", "enter points", "enter over an online answer", "clear an entry"],
  on: (model) => seatsIn(model).filter(isSatOnPaper),
  async play(term, seats, dice) {
    const seat = dice.pick(seats);
    const { assignment, paper, question, number, part } = dice.prefer(
      placesOn(seat),
      (place) => onlineAnswers(inUse(place.paper, place.question), place.part).length,
      0.6,
    );
    const draw = inUse(paper, question);
    const typed = transcribe(draw, part, dice);
    term.tell("enter", assignment.slug, paper.student.id, question, part, [typed.text]);

    const stored = await term.stored(assignment);
    const { code, parts } = await openPaper(term.course, stored, paper.student.id);
    const { version, entered } = parts.find(
      (each) => each.question === number && each.part === part,
    )!;
    const entry = { code, question: number, part, typed: typed.text, version };
    await enterAnswer(term.course, stored, entry, term.act);

    const isWritten = typeOf(draw, part) === "written";
    const old = isWritten ? shownPoints(assignment, draw, part) : paperAnswer(draw, part)?.text;
    assert.equal(entered, String(old ?? ""), "Law 8: the entry screen has another answer.");
    if (entered === typed.text) return { at: assignment, paper };
    if (isWritten)
      setByHand(draw, part, typed.text ? Number(typed.text) / scaleOf(assignment, question) : null);
    else addRecorded(draw, [typed], undefined, term.now);
    term.count(!typed.text ? "clear an entry" : isWritten ? "enter points" : "enter an answer");
    term.count("enter over an online answer", !isWritten && onlineAnswers(draw, part).length);
    return { at: assignment, paper, isOwnWork: !isWritten && !entered && draw.online.length === 0 };
  },
});

export const importSheet = action({
  weight: 4,
  reaches: [
    "import with times",
    "import without times",
    "import a corrected sheet",
    "import an answer older than the online one",
    "import for earlier numbers",
  ],
  on: seatsIn,
  async play(term, seats, dice) {
    const { assignment } = dice.prefer(
      seats,
      (seat) =>
        seat.assignment.kind === "exam" && (isOnPaper(seat.assignment) || isAttempted(seat.paper)),
    );
    const isCorrected = assignment.sheet.length > 0 && dice.chance(0.5);
    const rows = isCorrected ? correctedSheet(assignment, dice) : newSheet(term, assignment, dice);
    if (rows.length === 0) return { at: assignment };
    const csv = csvOf(assignment, rows);
    term.tell("import", assignment.slug, csv);

    const stored = await term.stored(assignment);
    const upload = { file: "answers.csv", bytes: Buffer.from(csv) };
    const { token } = await importResponses(
      term.course,
      stored,
      upload,
      { dryRun: true },
      term.act,
    );
    await importResponses(term.course, stored, upload, { expect: token }, term.act);
    for (const row of withoutBlanks(rows)) takeRow(term, assignment, row);
    assignment.sheet = rows;
    term.count(rows[0].time ? "import with times" : "import without times");
    term.count("import a corrected sheet", isCorrected);
    return { at: assignment };
  },
});

const paperOf = ({ papers }: Assignment, { student }: Row) =>
  papers.find((paper) => paper.student === student && !student.dropped);

function newSheet({ now }: Term, assignment: Assignment, dice: Dice): Row[] {
  const seats = dice.some(seatsAt(assignment).filter(({ paper }) => !paper.student.dropped));
  const places = dice.some(placesOn(seats[0]));
  const isDated = dice.chance(0.6);
  return seats.map(({ paper }) => ({
    student: paper.student,
    time: isDated ? now - (now % 1000) - dice.pick([1, 10, 60, 180]) * MINUTE : undefined,
    cells: places.map(({ question, part }) => ({
      question,
      ...transcribe(inUse(paper, question), part, dice),
    })),
  }));
}

/** The last sheet again, with one cell changed. */
function correctedSheet(assignment: Assignment, dice: Dice): Row[] {
  const rows = assignment.sheet.filter((row) => paperOf(assignment, row));
  if (rows.length === 0) return [];
  const row = dice.pick(rows);
  const cell = dice.pick(row.cells);
  const draw = inUse(paperOf(assignment, row)!, cell.question);
  Object.assign(cell, transcribe(draw, cell.part, dice));
  return rows;
}

function csvOf({ setup }: Assignment, rows: Row[]) {
  const labels = rows[0].cells.map(
    ({ question, part }) => `${setup.questions.indexOf(question) + 1}${part}`,
  );
  const lines = rows.map(({ student, time, cells }) => [
    student.id,
    ...(time ? [new Date(time).toISOString()] : []),
    ...cells.map(({ text }) => text),
  ]);
  return [["student_id", ...(rows[0].time ? ["timestamp"] : []), ...labels], ...lines].join("\n");
}

/** A blank row clears nothing, and nor does a blank column in a sheet of several students. */
function withoutBlanks(rows: Row[]) {
  const filled = rows.filter(({ cells }) => cells.some(({ text }) => text));
  const isUsed = (_: unknown, column: number) =>
    filled.length === 1 || filled.some(({ cells }) => cells[column].text);
  return filled.map((row) => ({ ...row, cells: row.cells.filter(isUsed) }));
}

function takeRow(term: Term, assignment: Assignment, row: Row) {
  const [{ kind }, { time, cells }, paper] = [assignment, row, paperOf(assignment, row)!];
  const taken = new Map<Draw, Typed[]>();
  const earlierOf = (question: string) =>
    paper.draws[question].filter((old) => old.replacedAt && !old.voided && !old.merged);
  const isOld = ({ question, part, text }) =>
    !time && text && earlierOf(question).some((old) => old.fromSheet[part] === text);
  // A make-up may also be sat on the same numbers.
  const wasReplaced = ({ question, part, text }) =>
    !time &&
    text &&
    paper.extension &&
    inUse(paper, question).everFromSheet.includes(`${part} ${text}`);
  const isOldSheet = cells.some(
    (cell) =>
      (isOld(cell) || wasReplaced(cell)) &&
      inUse(paper, cell.question).fromSheet[cell.part] !== cell.text,
  );
  for (const cell of cells) {
    const { question, part, text } = cell;
    // A sheet of an earlier sitting replaces nothing that a later one put on record.
    const later = inUse(paper, question).recorded[part]?.text;
    const isRenewed = paper.draws[question]
      .slice(0, -1)
      .some((old) => !old.voided || Object.keys(old.byHand).length);
    if (isOldSheet && (isRenewed || paper.extension) && later && later !== text && !isOld(cell))
      continue;
    // A cell answers earlier numbers if it dates from their time, or is already on record there.
    const isFor = (old: Draw) =>
      time
        ? time < old.replacedAt!
        : text && [old.fromSheet[part], shownPoints(assignment, old, part)].includes(text);
    const draw =
      paper.draws[question].find(
        (old) => old.replacedAt && !old.voided && !old.merged && isFor(old),
      ) ?? inUse(paper, question);
    if (text && time > draw.shownAt) continue;
    term.count("import for earlier numbers", draw.replacedAt);

    // A sheet changes what a sheet put there. What it said before undoes nothing done by hand since.
    if (typeOf(draw, part) === "written") {
      const old = draw.byHand[part];
      if (!old || (old.fromSheet && shownPoints(assignment, draw, part) !== text))
        setByHand(draw, part, text ? Number(text) / scaleOf(assignment, question) : null, {
          fromSheet: true,
        });
      continue;
    }
    const [current, said] = [draw.recorded[part]?.text ?? "", draw.fromSheet[part] ?? ""];
    if (!(current || text) || (current !== said && [said, ""].includes(text))) continue;
    if (text !== current) {
      draw.fromSheet[part] = text;
      draw.everFromSheet.push(`${part} ${text}`);
    }
    // Other numbers may have their options under other letters.
    const option = Object.keys(draw.letters).find((words) => draw.letters[words] === text);
    taken.set(draw, [...(taken.get(draw) ?? []), { ...cell, value: option ?? cell.value }]);
  }
  for (const [draw, answers] of taken) {
    addRecorded(draw, answers, time, term.now);
    for (const { part, value } of answers) {
      const final = finalAnswer(draw, part);
      const isOlder = value !== undefined && final !== draw.recorded[part];
      const matters = (value === keyOf(draw, part)) !== (final?.value === keyOf(draw, part));
      term.count(
        "import an answer older than the online one",
        kind === "exam",
        isOlder,
        matters,
        !draw.byHand[part],
      );
    }
  }
}
