import type { ShelfEntry } from "../shelf.js";

/** What is left out, or empty, does not narrow the search. */
export interface Search {
  readonly words?: string;
  readonly topic?: string;
  readonly difficulty?: number;
}

/** Every word must be somewhere in the YAML or the id. Those with them in the title come first. */
export function searchQuestions(
  entries: readonly ShelfEntry[],
  { words = "", topic, difficulty }: Search,
): ShelfEntry[] {
  const wanted = folded(words).split(/\s+/).filter(Boolean);
  const holdsAll = (text: string): boolean => {
    const searched = folded(text);
    return wanted.every((word) => searched.includes(word));
  };
  return entries
    .filter((entry) => !topic || topicsOf(entry).includes(topic))
    .filter((entry) => !difficulty || entry.difficulty === difficulty)
    .filter(({ id, text }) => wanted.length === 0 || holdsAll(`${id} ${text}`))
    .sort((one, other) => Number(holdsAll(other.title)) - Number(holdsAll(one.title)));
}

/** A folder's name counts as a topic. */
export function topicsOf({ id, topics }: Pick<ShelfEntry, "id" | "topics">): string[] {
  return [...new Set([...id.split("/").slice(0, -1), ...topics])];
}

function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}
