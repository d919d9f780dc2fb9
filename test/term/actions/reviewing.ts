import assert from "node:assert/strict";
import { overridePoints } from "../../../src/course/grades/overrides.js";
import { decide } from "../../../src/course/hand-ins/review/decide.js";
import { settleDelayed } from "../../../src/course/hand-ins/review/delayed-answers.js";
import { reviewQueue } from "../../../src/course/hand-ins/review/review-queue.js";
import { addOnline, setByHand } from "../model/changes.js";
import {
  attemptsLeft,
  countingDraw,
  doubtAbout,
  earned,
  handPoints,
  newestDelayed,
  rounded,
  scaleOf,
} from "../model/grades.js";
import { rivalsIn } from "../model/marks.js";
import { worth } from "../model/questions.js";
import { inUse, placesOn, seatsIn } from "../model/state.js";
import { action, outcomeOf } from "../term.js";

export const override = action({
  weight: 3,
  reaches: ["set points", "take points back"],
  on: (model) => seatsIn(model).flatMap(placesOn),
  async play(term, places, dice) {
    const isSet = ({ paper, question, part }) => inUse(paper, question).byHand[part];
    const place = dice.chance(0.3)
      ? dice.prefer(places, isSet)
      : dice.prefer(places, (each) => doubtAbout(each, each.question, each.part), 0.5);
    const { assignment, paper, question, number, part } = place;
    const draw = inUse(paper, question);
    const points =
      isSet(place) && dice.chance(0.7) ? null : dice.pick([0, 0.5, worth(draw.edition, part)]);
    term.tell("override", assignment.slug, paper.student.id, question, part, points);
    const scaled = points && points * scaleOf(assignment, question);
    const change = { student: paper.student.key, question: number, part, points: scaled };
    await overridePoints(term.course, await term.stored(assignment), [change], term.act);
    // Points are taken back from the numbers that count.
    const counting = countingDraw(place, question, part);
    const isLifted = points === null && handPoints(place, counting, part);
    const deducts = points !== null && points < rounded(earned(place, draw, part));
    setByHand(isLifted ? counting : draw, part, points, { deducts });
    term.count(points === null ? "take points back" : "set points");
    return { at: assignment, paper };
  },
});

export const settle = action({
  weight: 5,
  reaches: ["accept a delayed answer", "decline a delayed answer", "accept one that cannot count"],
  on: (model) =>
    seatsIn(model).flatMap((seat) =>
      newestDelayed(seat.paper).map((delayed) => ({ ...seat, delayed })),
    ),
  async play(term, waiting, dice) {
    const { assignment, paper, delayed } = dice.prefer(
      waiting,
      (each) => each.delayed.canCount,
      0.5,
    );
    const { draw, part, text, at } = delayed;
    const accept = dice.chance(0.7);
    term.tell(
      accept ? "accept" : "decline",
      assignment.slug,
      paper.student.id,
      draw.question,
      part,
      text,
      at,
    );
    const stored = await term.stored(assignment);
    const { id } = (await reviewQueue(term.course, stored)).delayed.find(
      (each) =>
        each.student.id === paper.student.key &&
        each.part === part &&
        (each.typedAt ?? each.arrivedAt) === at,
    )!;
    const outcome = await outcomeOf(settleDelayed(term.course, stored, [id], accept, term.act));

    const isRefused = accept && (!delayed.canCount || draw.voided === true);
    assert.equal(outcome, isRefused ? "ConflictError" : "done");
    term.count("accept one that cannot count", isRefused);
    if (isRefused) return { at: assignment, paper };

    const settled = paper.delayed.filter((each) => each.draw === draw && each.part === part);
    paper.delayed = paper.delayed.filter((each) => !settled.includes(each));
    // What was typed before it comes along, unless that would get round a limit on attempts.
    const isFree =
      assignment.kind === "exam" || attemptsLeft({ assignment, paper }, draw, part) === null;
    const accepted = settled.filter(
      (each) => each === delayed || each.isSaved || (isFree && each.canCount),
    );
    for (const each of accept ? accepted.sort((one, other) => one.at - other.at) : [])
      addOnline(draw, [each], { at: each.at, handedInAt: each.at });
    term.count(`${accept ? "accept" : "decline"} a delayed answer`);
    return { at: assignment, paper };
  },
});

export const choose = action({
  weight: 5,
  reaches: ["choose online", "choose paper"],
  on: (model) =>
    seatsIn(model)
      .flatMap(placesOn)
      .filter(
        (place) =>
          !place.paper.excused && doubtAbout(place, place.question, place.part) === "differing",
      ),
  async play(term, places, dice) {
    const place = dice.pick(places);
    const { assignment, paper, question, number, part } = place;
    const counts = dice.pick(["online", "paper"]);
    term.tell("choose", assignment.slug, paper.student.id, question, part, counts);
    const stored = await term.stored(assignment);
    const { version, variant } = (await reviewQueue(term.course, stored)).groups
      .flatMap(({ answers }) => answers)
      .find(
        (each) =>
          each.student.id === paper.student.key && each.question === number && each.part === part,
      )!;
    await decide(term.course, stored, [version], { counts }, term.act);

    const draw = paper.draws[question].find((each) => each.variant === variant)!;
    const rivals = rivalsIn(place, draw, part)!;
    addOnline(draw, [rivals[counts]], {
      at: Math.max(rivals.online.at, rivals.paper.at),
      handedInAt: rivals[counts].handedInAt,
      chosenOver: rivals.paper.value,
    });
    term.count(`choose ${counts}`);
    return { at: assignment, paper };
  },
});
