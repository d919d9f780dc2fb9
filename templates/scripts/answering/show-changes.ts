import type { PartBox } from "./part-box.js";

/** Copies a reply's elements over those of the page, unless a newer reply has already been shown. */
export function showChanges(html: string, boxes: readonly PartBox[]): void {
  const changes = new DOMParser().parseFromString(html, "text/html");
  for (const change of changes.querySelectorAll<HTMLElement>("body > [id]")) {
    const shown = document.getElementById(change.id);
    const { revision = "0" } = change.dataset;
    if (!shown || Number(revision) < Number(shown.dataset["revision"] ?? 0)) continue;
    shown.dataset["revision"] = revision;
    // Drawn again, an open solution would close, and a screen reader would repeat a verdict.
    if (shown.textContent !== change.textContent) shown.replaceChildren(...change.childNodes);
    if ("typed" in change.dataset)
      boxes.find(({ element }) => element.contains(shown))?.update(change.dataset);
  }
}
