import { editDistance } from "../quantity/edit-distance.js";

const MOST_LISTED = 20;

/** A remedy for an unknown name: the nearest known one, or else all of them. */
export function suggest(name: string, known: Iterable<string>, lister?: string): string {
  const names = [...known];
  const [best] = names
    .map((other) => ({
      other,
      edits: editDistance(name.toLowerCase().slice(0, 100), other.toLowerCase()),
    }))
    .sort((a, b) => a.edits - b.edits);
  if (best && best.edits <= Math.min(name.length - 1, Math.ceil(name.length / 3))) {
    return `Did you mean \`${best.other}\`?`;
  }
  if (lister) return `\`${lister}\` shows them all.`;
  if (names.length === 0) return "Define it first.";
  const more = names.length > MOST_LISTED ? ", …" : ".";
  return `Use one of: ${names.slice(0, MOST_LISTED).join(", ")}${more}`;
}
