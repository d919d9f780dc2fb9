import type { Obstacle } from "./outbox.js";
import type { PartBox } from "./part-box.js";

const OBSTACLES: Record<Obstacle, string> = {
  offline:
    "There is no connection. Keep this page open, and it will go on trying to send your answers.",
  server:
    "The server has a problem. Keep this page open, and it will go on trying to send your answers.",
  "signed-out":
    "You are signed out. Sign in again in another tab, and this page will send your answers.",
};

export interface Progress {
  readonly boxes: readonly PartBox[];
  readonly isSending: boolean;
  readonly hasUnsubmitted: boolean;
  readonly obstacle?: Obstacle;
  readonly kept?: string;
  readonly stranded?: string;
}

/** Shows how much is answered, and whether all of it is safe. */
export function showProgress(progress: Progress): void {
  const { boxes, kept } = progress;
  const unanswered = boxes.filter((box) => !box.isAnswered).map(({ name }) => name);
  write("answered", `${boxes.length - unanswered.length} of ${boxes.length} answered`);
  write(
    "unanswered",
    unanswered.length > 0 ? `Not answered: ${unanswered.join(", ")}.` : "Every part has an answer.",
  );
  const failure = failureIn(progress);
  write("saving", failure ? "Not saved" : savingState(progress));
  document.getElementById("saving")?.classList.toggle("failed", failure !== undefined);
  write("trouble", failure ?? kept ?? "");
}

function failureIn({ boxes, obstacle, stranded }: Progress): string | undefined {
  if (obstacle) return OBSTACLES[obstacle];
  const names = boxes.filter(({ isRefused }) => isRefused).map(({ name }) => name);
  return names.length > 0
    ? `Not saved: ${names.join(", ")}. The reason is under the box.`
    : stranded;
}

function savingState({ kept, isSending, hasUnsubmitted }: Progress): string {
  if (isSending) return "Saving…";
  if (kept) return "Kept for the teaching staff";
  return hasUnsubmitted ? "Not submitted yet" : "All saved";
}

/** A screen reader would repeat a text that is written again. */
export function write(id: string, text: string): void {
  const element = document.getElementById(id);
  if (element && element.textContent !== text) element.textContent = text;
}
