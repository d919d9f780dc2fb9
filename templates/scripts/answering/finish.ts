import { post, Refused } from "../common/post.js";
import type { AnswerPage } from "./answer-page.js";
import { write } from "./progress.js";

const POLL_MS = 100;

/** Asks before finishing, and finishes only once everything that was typed is saved. */
export function offerFinish(page: AnswerPage): void {
  const dialog = document.querySelector<HTMLDialogElement>("dialog#finish");
  const button = document.querySelector<HTMLButtonElement>("#finish-now");
  if (!dialog || !button) return;

  document.getElementById("ask-finish")?.addEventListener("submit", (event) => {
    event.preventDefault();
    write("finishing", "");
    dialog.showModal();
    void page.catchUp();
  });
  button.addEventListener("click", () => {
    button.disabled = true;
    void finish(page, dialog).then((message) => {
      write("finishing", message);
      button.disabled = false;
    });
  });
}

/** Returns what to tell the student. */
async function finish(page: AnswerPage, dialog: HTMLDialogElement): Promise<string> {
  const { sitting, refusals } = page;
  page.handIn();
  while (page.isSending && dialog.open) {
    write(
      "finishing",
      page.isStuck ? "Not finished: your answers cannot be sent yet. Still trying…" : "Saving…",
    );
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  // The session may be a new one, whose token the page does not have yet.
  await sitting.ask();
  if (!dialog.open) return "";
  if (page.refusals > refusals)
    return "Not finished: an answer was not saved. Keep working to see why, or finish without it.";
  try {
    await post(sitting.address("finish"), { sure: "yes" });
  } catch (error) {
    return `Not finished. ${error instanceof Refused ? error.message : "There is no connection."}`;
  }
  location.reload();
  return "Finished.";
}
