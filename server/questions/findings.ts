import type { Course } from "../../src/course/course.js";
import { groupBy } from "../../src/course/group-by.js";
import {
  DIFFICULTIES,
  searchQuestions,
  type Search,
} from "../../src/course/questions/authoring/search.js";
import { listQuestions, type ShelfEntry } from "../../src/course/questions/shelf.js";
import { chapterOf, CHAPTERS, headingsOf, otherTopics } from "../../src/course/questions/topics.js";
import type { SelectOption } from "../pages/select-option.js";

interface FoundQuestion extends ShelfEntry {
  readonly level?: string;
  readonly about: string;
  /** It is on the assignment's list already. */
  readonly listed: boolean;
}

interface Group<Member> {
  readonly name: string;
  readonly entries: readonly Member[];
}

/** A search and what it found, for the Questions page and the assignment form alike. */
export interface Findings {
  readonly search: Search;
  readonly searching: boolean;
  readonly topics: readonly Group<SelectOption>[];
  readonly difficulties: readonly SelectOption[];
  readonly hasOwn: boolean;
  readonly count: number;
  /** The course's own and each chapter's, or one list with the best match for the words first. */
  readonly groups: readonly (Group<FoundQuestion> & { readonly isOpen: boolean })[];
}

const OWN = "In this course";

/** `sent` gives the value of one of the search's boxes. */
export async function findings(
  course: Course,
  sent: (name: keyof Search) => string,
  listed: readonly string[] = [],
): Promise<Findings> {
  const all = await listQuestions(course);
  const search = {
    words: sent("words"),
    topic: sent("topic"),
    difficulty: Number(sent("difficulty")),
  };
  const searching = Object.values(search).some(Boolean);
  const isRanked = search.words.trim() !== "";
  const found = searchQuestions(all, search).map((entry) => ({
    ...entry,
    level: entry.difficulty ? DIFFICULTIES[entry.difficulty - 1] : undefined,
    about: aboutOf(entry, isRanked).join(" · "),
    listed: listed.includes(entry.id),
  }));
  const groups = groupBy(found, (entry) => (isRanked ? "Best matches first" : shelfOf(entry)));
  const levels = DIFFICULTIES.map((label, index) => ({ value: String(index + 1), label }));
  return {
    search,
    searching,
    topics: topicChoices(all, search.topic),
    difficulties: [{ value: "", label: "Any" }, ...levels],
    hasOwn: all.some(({ own }) => own),
    count: found.length,
    groups: [...groups].map(([name, entries]) => ({
      name,
      entries,
      isOpen: searching || name === OWN,
    })),
  };
}

function shelfOf(entry: ShelfEntry): string {
  return entry.own ? OWN : (chapterOf(entry)?.title ?? "Other");
}

function aboutOf(entry: ShelfEntry, withShelf: boolean): string[] {
  const own = entry.own ? [entry.id, ...otherTopics([entry])] : [];
  return [...(withShelf ? [shelfOf(entry)] : []), ...new Set([...own, ...headingsOf(entry)])];
}

function topicChoices(all: readonly ShelfEntry[], chosen: string): Group<SelectOption>[] {
  const plain = (topic: string): SelectOption => ({ value: topic, label: topic });
  const groups = [
    { name: OWN, entries: otherTopics(all.filter(({ own }) => own)).map(plain) },
    ...CHAPTERS.map(({ id, title, topics }) => ({
      name: title,
      entries: [{ value: id, label: `${title}: all` }, ...Object.keys(topics).map(plain)],
    })),
  ];
  // An address may name any slug, and the box must show what narrows the list.
  const isOffered = groups.some(({ entries }) => entries.some(({ value }) => value === chosen));
  if (chosen && !isOffered) groups.push({ name: "Other", entries: [plain(chosen)] });
  return groups.filter(({ entries }) => entries.length > 0);
}
