import { join } from "node:path";
import autocannon from "autocannon";
import { issueCodes } from "../../../dist/src/course/people/access/codes.js";
import { atLeast, figure } from "../findings.js";
import { medianRuns } from "../processes.js";
import { SERVE, withServer } from "../servers.js";
import { answersOfClass, publishExam, withCourse } from "../sitting-class.js";

const STUDENTS = 4000;
const CONNECTIONS = 50;
const ROUNDS = 3;
/** Each is sent once, so that none is passed over as a repeat. The first share warms up. */
const REQUESTS = (STUDENTS * 5) / (ROUNDS + 1);
const BASELINE = join(import.meta.dirname, "../baselines/commit-row.js");

export const title = `submitting four answers over HTTP, on ${CONNECTIONS} connections`;

export async function measure({ folder }) {
  await publishExam(folder, STUDENTS);
  const requests = await withCourse(folder, requestsOfClass);
  const [ours, baseline] = await withServer(folder, SERVE, (url) =>
    withServer(folder, [BASELINE], async (bareUrl) => {
      const jobs = [url, bareUrl].map((each) => sender(each, requests.values()));
      for (const warmUp of jobs) await warmUp();
      return medianRuns(ROUNDS, ...jobs);
    }),
  );
  await withCourse(folder, (course) => demandStored(course, requests.length));
  return [
    figure("Gradeflux", REQUESTS / ours.seconds, "a second"),
    figure("a bare route that commits one row", REQUESTS / baseline.seconds, "a second"),
    atLeast(0.5, "rate, against the baseline", baseline.seconds / ours.seconds),
  ];
}

async function requestsOfClass(course) {
  const issued = await issueCodes(course, { author: "bench", now: Date.now() });
  const codes = new Map(issued.map(({ student, code }) => [student.id, code]));
  const handIns = await answersOfClass(course);
  return [0, 1, 2, 3, 4].flatMap((index) =>
    handIns.map(({ student, answers }) => ({
      headers: {
        authorization: `Bearer ${codes.get(student.id)}`,
        "content-type": "application/json",
      },
      body: JSON.stringify({ question: index + 1, answers: answers[index] }),
    })),
  );
}

function sender(url, queue) {
  return async () => {
    const start = performance.now();
    let end;
    const result = await autocannon({
      url: `${url}/api/v1/assignments/exam/answers`,
      method: "POST",
      connections: CONNECTIONS,
      amount: REQUESTS,
      requests: [
        {
          setupRequest: (request) => ({ ...request, ...queue.next().value }),
          // autocannon's own duration goes up in whole seconds.
          onResponse: () => (end = performance.now()),
        },
      ],
    });
    if (result["2xx"] !== REQUESTS) throw new Error(`${url} took ${result["2xx"]} of ${REQUESTS}.`);
    return { seconds: (end - start) / 1000 };
  };
}

async function demandStored({ db }, sent) {
  const { length } = await db.selectFrom("submission").select("id").execute();
  if (length !== sent) throw new Error(`${length} of ${sent} submissions are stored.`);
}
