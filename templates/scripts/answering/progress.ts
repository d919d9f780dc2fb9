import type { Obstacle } from "./outbox.js";
import type { PartBox } from "./part-box.js";

const OBSTACLES: Record<Obstacle, string> = {
  offline: "There is no connection. Keep this page open, and it will go on trying.",
  server: "The server has a problem. Keep this page open, and it will go on trying.",
  "signed-out": "You are signed out. Sign in again in another tab, and this page will send it.",
};

export interface Progress {
  readonly boxes: readonly PartBox[];
  readonly isSending: boolean;
  readonly hasUnsubmitted: boolean;
  readonly obstacle?: Obstacle;
  /** The server's last word on something that it did not simply save. */
  readonly setback?: { readonly kind: "kept" | "refused"; readonly message: string };
}

/** Shows how much is answered, and whether all of it is safe. */
export function showProgress(progress: Progress): void {
  const { boxes, obstacle, setback } = progress;
  const unanswered = boxes.filter((box) => !box.isAnswered).map(({ name }) => name);
  write("answered", `${boxes.length - unanswered.length} of ${boxes.length} answered`);
  write(
    "unanswered",
    unanswered.length > 0 ? `Not answered: ${unanswered.join(", ")}.` : "Every part has an answer.",
  );
  const state = savingState(progress);
  write("saving", state);
  document
    .getElementById("saving")
    ?.classList.toggle("failed", !!obstacle || setback?.kind === "refused");
  write(
    "trouble",
    obstacle
      ? `Some of what you typed has not been sent. ${OBSTACLES[obstacle]}`
      : (setback?.message ?? ""),
  );
}

function savingState({ obstacle, setback, isSending, hasUnsubmitted }: Progress): string {
  if (obstacle || setback?.kind === "refused") return "Not saved";
  if (isSending) return "Saving…";
  if (setback) return "Kept for the teaching staff";
  return hasUnsubmitted ? "Not submitted yet" : "All saved";
}

/** A screen reader would repeat a text that is written again. */
export function write(id: string, text: string): void {
  const element = document.getElementById(id);
  if (element && element.textContent !== text) element.textContent = text;
}
