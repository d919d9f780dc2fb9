import type { AnswerGroup, ReviewedAnswer } from "../course/hand-ins/review/answer-groups.js";
import { delayedText } from "../course/hand-ins/review/delayed-answers.js";
import type { ReviewQueue } from "../course/hand-ins/review/review-queue.js";

/** What `review` lists, each line under the id that decides on it. */
export function reviewText(
  groups: readonly AnswerGroup[],
  queue: ReviewQueue,
  zone: string,
): string {
  const delayed = queue.delayed.map(
    (answer) =>
      `${answer.id}  ${answer.student.studentId}  ${answer.label}  "${answer.typed}"  ${delayedText(answer, zone)}`,
  );
  const looks = queue.secondLooks.map(
    ({ id, student, label, typed, reason }) =>
      `${id}  ${student.studentId}  ${label}  "${typed}"  ${reason}`,
  );
  const waiting = new Set(queue.groups.map(({ id }) => id));
  const rows = queue.rows.map(
    ({ id, file, rows, typed, problem }) => `${id}  ${file}:${rows.join()}  ${typed}  ${problem}`,
  );
  const sections = [
    section("Answers that wait for a person (--group)", queue.groups.map(groupLine)),
    section("Answers that arrived late (--accept or --decline)", delayed),
    section("Requests for a second look (--reply-to)", looks),
    section("Rows that were not marked (--row)", rows),
    section("Papers with answers but no student", queue.unclaimed),
    section(
      "Nothing handed in",
      queue.missing.map(({ studentId, name }) => `${studentId}  ${name}`),
    ),
    section("Other groups (--group)", groups.filter(({ id }) => !waiting.has(id)).map(groupLine)),
  ];
  return sections.filter(Boolean).join("\n\n") || "There is nothing to review.";
}

export function groupText(answers: readonly ReviewedAnswer[]): string {
  const lines = answers.map(({ student, typed, key, points, max, override }) =>
    [
      `${student.studentId}  ${student.name}  "${typed}"`,
      key && `key ${key}`,
      `${points} of ${max}`,
      override && `from ${override.author}: ${override.reason}`,
    ]
      .filter(Boolean)
      .join("  "),
  );
  return section(`${answers[0]?.label}  ${answers[0]?.title}`, lines);
}

function groupLine({ id, first: { label, kind, typed, cause }, answers }: AnswerGroup): string {
  const text = kind === "unreadable" ? `"${typed}": ` : "";
  const isDone = kind === "written" && !answers.some(({ waits }) => waits);
  return `${id}  ${label}  ${answers.length} × ${text}${isDone ? "A written answer." : cause}`;
}

/** A student's text must not reach the terminal as control codes. */
function section(heading: string, lines: readonly string[]): string {
  const indented = lines.map((line) => `  ${line.replace(/\p{Cc}+/gu, " ")}`);
  return lines.length > 0 ? [heading, ...indented].join("\n") : "";
}
