import { Columns, isConstant } from "./columns.js";
import { fitTolerance } from "./fit-tolerance.js";
import {
  partLetter,
  type ChoiceMarking,
  type MoodleAnswer,
  type Imported,
  type ImportedPart,
  type NumberMarking,
  type MoodleOption,
  type MoodlePicture,
} from "./imported.js";

type Several<T> = readonly [T, ...T[]];

const MOST_ROWS = 200;
const NUMBERED_VARIANT = /,? *\(?\b(variant|version) #?\d+\)?$/i;
/** With any prefix of its unit, since a generator writes 900 mV and then 1.2 V. */
const QUANTITY = /[-−]?\d[\d.,]*\s?(?:[pnuµμmkMG](?!\p{Ll}{2}))?/gu;

/** Makes one question, with a row for each, of those that are variants of one problem. */
export function foldVariants(questions: readonly Imported[]): Imported[] {
  const groups: [Imported, ...Imported[]][] = [];
  const byLikeness = new Map<string, typeof groups>();
  for (const question of questions) {
    const key = likeness(question);
    const alike = byLikeness.get(key) ?? [];
    const group = question.rows ? undefined : alike.find((one) => canJoin(one, question));
    if (group) {
      group.push(question);
    } else {
      const founded: [Imported] = [question];
      groups.push(founded);
      if (!question.rows) byLikeness.set(key, [founded, ...alike.slice(0, MOST_ROWS)]);
    }
  }
  return groups.map((group) => (group.length > 1 ? fold(group) : group[0]));
}

/** What variants have in common: all but their numbers, unless their names say what they are. */
function likeness(question: Imported): string {
  const { title, category, pictures, solutionPictures, parts } = question;
  const names = (some: readonly MoodlePicture[]): string[] =>
    some.map(({ name, label }) => name + label);
  const wording = NUMBERED_VARIANT.test(title)
    ? title.replace(NUMBERED_VARIANT, "")
    : [
        // "Q1" and "Q2" of a quiz of choices are two questions, however alike.
        parts.some(({ type }) => type === "number") ? withoutNumbers(title) : title,
        withoutNumbers(statementOf(question)),
      ];
  const shapes = parts.map((part) => [
    [part.id, part.points, names(part.pictures)],
    part.type === "choice" && part.options.length,
    part.type === "number" && [part.unit, part.answers.map(({ credit }) => credit)],
  ]);
  return JSON.stringify([category, wording, names(pictures), names(solutionPictures), shapes]);
}

function withoutNumbers(text: string): string {
  return text.replace(QUANTITY, "#");
}

function statementOf({ text, parts }: Imported): string {
  return [text, ...parts.map(({ ask }) => ask)].join("\n");
}

function canJoin(group: Several<Imported>, question: Imported): boolean {
  if (group.length >= MOST_ROWS) return false;
  const isTwin = statementOf(group[0]) === statementOf(question);
  if (isTwin && !NUMBERED_VARIANT.test(question.title)) return false;
  return question.parts.every((part, place) => {
    if (part.type === "written") return true;
    if (part.type === "choice") {
      // An option that is right in some rows gives no feedback in the others.
      const versions = [...group, question].map(({ parts }) => parts[place] as ChoiceMarking);
      const explains = versions.some(({ options }) => options.some((one) => !one.right && one.say));
      return !explains || isConstant(versions.map(({ options }) => rightOf(options)));
    }
    // A part has one tolerance for all its rows.
    const versions = [...group, question].map(({ parts }) => parts[place] as NumberMarking);
    return fitTolerance({ answers: [stacked(versions.map(({ answers }) => answers[0]))] });
  });
}

function fold(group: Several<Imported>): Imported {
  const [first] = group;
  const columns = new Columns();
  const each = <T>(pick: (question: Imported) => T): T[] => group.map(pick);
  const text = columns.text(
    "text",
    each((one) => one.text),
  );
  const pictures = foldPictures(
    each((one) => one.pictures),
    columns,
  );
  const parts = first.parts.map((part, place) =>
    foldPart(
      each((one) => one.parts[place] ?? part),
      part.id ?? partLetter(place),
      columns,
    ),
  );
  const solution = columns.whole(
    "solution",
    each((one) => one.solution),
  );
  return {
    ...first,
    ...{ text, pictures, parts, solution, rows: columns.rows(), units: columns.units },
    title: commonTitle(each((one) => one.title)),
    names: group.flatMap(({ names }) => names),
    tags: [...new Set(group.flatMap(({ tags }) => tags))],
    notices: [...new Set(group.flatMap(({ notices }) => notices))],
  };
}

function foldPictures(
  versions: readonly (readonly MoodlePicture[])[],
  columns: Columns,
): MoodlePicture[] {
  return (versions[0] ?? []).map((picture, place) => ({
    ...picture,
    alt: columns.text(
      "alt",
      versions.map((pictures) => pictures[place]?.alt ?? ""),
    ),
  }));
}

function foldPart(versions: readonly ImportedPart[], id: string, columns: Columns): ImportedPart {
  const [first] = versions as Several<ImportedPart>;
  const ask = columns.text(
    `ask_${id}`,
    versions.map((part) => part.ask),
  );
  const pictures = foldPictures(
    versions.map((part) => part.pictures),
    columns,
  );
  if (first.type === "choice") {
    const lists = versions.map((part) => (part.type === "choice" ? part.options : []));
    return { ...first, ask, pictures, options: foldOptions(lists, id, columns) };
  }
  if (first.type === "written") {
    const answers = versions.map((part) => (part.type === "written" ? part.answer : ""));
    return { ...first, ask, pictures, answer: columns.whole(`answer_${id}`, answers) };
  }
  const answers = first.answers.map(({ credit }, place): MoodleAnswer => {
    const all = versions.map((part) => (part as NumberMarking).answers[place] as MoodleAnswer);
    const answer = stacked(all);
    const name = `${place === 0 ? "answer" : credit === 1 ? "also" : "mistake"}_${id}`;
    const formula = columns.number(name, answer.values, first.unit);
    return {
      ...answer,
      formula,
      say: columns.text(
        `say_${id}`,
        all.map(({ say }) => say),
      ),
    };
  });
  return { ...first, ask, pictures, answers: answers as [MoodleAnswer] };
}

function foldOptions(
  lists: readonly (readonly MoodleOption[])[],
  id: string,
  columns: Columns,
): MoodleOption[] {
  const rights = lists.map(rightOf);
  const right = columns.number(`right_${id}`, rights);
  return (lists[0] ?? []).map((option, place) => ({
    text: columns.text(
      `option_${id}`,
      lists.map((options) => options[place]?.text ?? ""),
    ),
    right: isConstant(rights) ? option.right : `${right} == ${place + 1}`,
    say: columns.text(
      `say_${id}`,
      lists.map((options) => options[place]?.say ?? ""),
    ),
  }));
}

function rightOf(options: readonly MoodleOption[]): number {
  return options.findIndex(({ right }) => right) + 1;
}

/** One answer with a row for each of these. */
function stacked(answers: readonly MoodleAnswer[]): MoodleAnswer {
  const values = answers.flatMap((answer) => answer.values);
  return {
    ...(answers[0] as MoodleAnswer),
    values,
    widths: answers.flatMap(({ widths }) => widths),
  };
}

function commonTitle(titles: readonly string[]): string {
  const [first = ""] = titles;
  if (NUMBERED_VARIANT.test(first)) return first.replace(NUMBERED_VARIANT, "") || first;
  const differs = first.split("").findIndex((sign, at) => titles.some((one) => one[at] !== sign));
  if (differs < 0) return first;
  const stem = first
    .slice(0, differs)
    .replace(/[([][^()[\]]*$/, "")
    .replace(/[\d\s.,:;#_/=–—-]+$/, "");
  return stem.trim() || first;
}
