export const MOST_LISTED = 20;
const LONGEST_QUOTE = 60;

/** "a, b, c", or the first twenty and how many more. */
export function listed(items: readonly (string | number)[], count = items.length): string {
  const more = count > MOST_LISTED ? ` and ${count - MOST_LISTED} more` : "";
  return items.slice(0, MOST_LISTED).join(", ") + more;
}

/** The start of a file's text, on one line, for a notice. */
export function quote(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, " ");
  return `"${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}"`;
}
