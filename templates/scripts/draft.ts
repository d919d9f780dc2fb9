import { post, Refused } from "./common/post.js";

const LOOK_EVERY_MS = 1000;
const RETRY_MS = 5000;
/** Looking for a question changes nothing, and must not leave an empty draft behind. */
const NOT_EDITS = ["revision", "words", "was.words", "topic", "difficulty"];

/** Saves a draft's form whenever it differs from what was last saved, whatever changed it. */
function keepSaved(form: HTMLFormElement, status: HTMLElement, revision: HTMLInputElement): void {
  const typed = (): string => {
    const fields = new URLSearchParams([...new FormData(form)] as string[][]);
    for (const name of NOT_EDITS) fields.delete(name);
    return fields.toString();
  };
  let saved = "unsaved" in form.dataset ? "" : typed();
  let saving: Promise<number | undefined> = Promise.resolve(0);
  let isLeaving = false;

  /** Gives the pause until the next look, or nothing once saving cannot go on. */
  async function save(): Promise<number | undefined> {
    const fields = typed();
    if (fields === saved || isLeaving) return LOOK_EVERY_MS;
    const body = new URLSearchParams(`${fields}&command=save&revision=${revision.value}`);
    try {
      const reply = (await (await post(form.action, body)).json()) as Record<string, string>;
      saved = fields;
      revision.value = reply["revision"] ?? "";
      form.action = reply["edit"] ?? form.action;
      history.replaceState(null, "", form.action);
      say("Saved as a draft. No student sees it.");
      return LOOK_EVERY_MS;
    } catch (error) {
      const isRefused = error instanceof Refused && error.status < 500;
      if (isRefused) say(`${error.message} Press “Save the draft” to choose what to keep.`, true);
      else say("Not saved yet: the server is not answering. This page keeps trying.", true);
      return isRefused ? undefined : RETRY_MS;
    }
  }

  function say(text: string, isTrouble = false): void {
    if (status.textContent !== text) status.textContent = text;
    status.classList.toggle("trouble", isTrouble);
  }

  async function look(): Promise<void> {
    const pause = await (saving = save());
    if (pause !== undefined) setTimeout(() => void look(), pause);
  }

  form.addEventListener("submit", (event) => {
    if (isLeaving) return;
    // A save that is on its way must not arrive after the button's newer one.
    event.preventDefault();
    isLeaving = true;
    void saving.then(() => setTimeout(() => form.requestSubmit(event.submitter)));
  });
  addEventListener("pageshow", () => (isLeaving = false));
  addEventListener("beforeunload", (event) => {
    if (!isLeaving && typed() !== saved) event.preventDefault();
  });
  if (!status.textContent?.trim()) say("This form saves itself as a draft.");
  void look();
}

const status = document.querySelector<HTMLElement>("#draft-status");
const revision = document.querySelector<HTMLInputElement>('input[name="revision"]');
if (status && revision?.form) keepSaved(revision.form, status, revision);
