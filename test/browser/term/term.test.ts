import { offerFirstRun } from "../../../src/course/people/access/first-run.js";
import { emptySite } from "../../../test/server/sample-site.js";
import { termTest } from "../browser.js";
import { dropWrongQuestion, release, sitExam } from "./exam.js";
import { enrolClass, inviteTa, makeCourse, uploadQuestions } from "./first-day.js";
import { checkFinalGrades, setScheme } from "./grades.js";
import { doHomework, markByRubric, takeSecondLook } from "./homework.js";
import { newPerson } from "./person.js";
import { deleteFirstTry, giveExtraTime, setExam, setHomework } from "./setting-work.js";

termTest("a term is taught in the browser, from the first link to the final grades", async () => {
  // This is what `serve` starts and prints, with a clock that the test can move.
  const { url, db, clock } = await emptySite();
  const firstLink = `/setup/${await offerFirstRun(db, clock.now)}`;
  const term = {
    instructor: await newPerson(url),
    ta: await newPerson(url),
    zoe: await newPerson(url),
    sam: await newPerson(url),
    amara: await newPerson(url),
    skipTo: (time: string) => void (clock.now = Date.parse(`${time}Z`)),
  };

  term.skipTo("2027-02-02T10:00");
  await makeCourse(term, firstLink);
  await enrolClass(term);
  await inviteTa(term);
  await uploadQuestions(term);

  await deleteFirstTry(term);
  await setHomework(term);
  await setExam(term);
  await giveExtraTime(term);

  await doHomework(term);
  await markByRubric(term);
  await takeSecondLook(term);
  await setScheme(term);

  await sitExam(term);
  await dropWrongQuestion(term);
  await release(term);
  await checkFinalGrades(term);
});
