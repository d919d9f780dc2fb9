import { readPaperCode } from "../../../src/course/papers/paper-code.js";
import { post, type Refused } from "../common/post.js";
import { soundAlarm } from "./alarm.js";
import type { Box } from "./box.js";
import { find, paperIn } from "./elements.js";
import { Outbox } from "./outbox.js";
import { Paper } from "./paper.js";
import { listAsDone, listAsLost, showSaving, showStop, type Stop } from "./reports.js";

/** Leads each line that is typed to its box, and never makes the typist wait for the server. */
export class Desk {
  readonly codeBox = find<HTMLInputElement>(document, "#code");
  readonly #outbox = new Outbox(() => this.#report());
  /** The newest first. An earlier one stays until all of it is saved. */
  #papers: Paper[] = [];
  /** While a paper is on its way: the lines typed since its code. */
  #ahead?: string[];
  #stop?: Stop;

  constructor(private readonly address: string) {
    const shown = document.querySelector<HTMLFormElement>("form.paper");
    if (shown) this.#papers = [this.#paperOf(shown)];
  }

  get isSettled(): boolean {
    return !this.#ahead?.length && this.#papers.every((paper) => paper.isSettled);
  }

  /** Enter, in whichever box has the focus. */
  enter(isAhead = false): void {
    const { paper, box } = this.#focused();
    if (!paper || !box) return this.#enterCode();
    if (readPaperCode(box.text) === box.text) {
      // The next paper was scanned before this one's last box.
      this.codeBox.value = box.text;
      box.input.value = box.sent;
      return this.#enterCode();
    }
    if (isAhead && box.saved && box.text !== box.saved) {
      paper.hold(
        box,
        `It already has "${box.saved}". Press Enter to replace that, or Esc to keep it.`,
      );
    } else {
      paper.confirm(box);
    }
    this.move(1);
  }

  move(step: 1 | -1): void {
    const { paper = this.#papers[0], box } = this.#focused();
    if (this.#ahead || this.#stop || !paper) return;
    const next = box
      ? paper.boxes[paper.boxes.indexOf(box) + step]
      : paper.boxes.at(step > 0 ? 0 : -1);
    if (next) next.focus();
    else this.codeBox.focus();
  }

  escape(): void {
    const { paper, box } = this.#focused();
    if (paper && box) return paper.revert(box);
    this.#resume();
    this.codeBox.value = "";
    this.codeBox.focus();
    this.#report();
  }

  #focused(): { paper?: Paper; box?: Box } {
    const hasFocus = (box: Box): boolean => box.input === document.activeElement;
    const paper = this.#papers.find(({ boxes }) => boxes.some(hasFocus));
    return { paper, box: paper?.boxes.find(hasFocus) };
  }

  #enterCode(): void {
    const line = this.codeBox.value.trim();
    this.codeBox.value = "";
    this.codeBox.focus();
    if (this.#ahead) this.#ahead.push(line);
    // An answer such as 1042 could be someone's id, so only a code ends a stop.
    else if (this.#stop && !readPaperCode(line)) this.#stop.lines.push(line);
    else if (line) this.#open(line);
    this.#report();
  }

  #resume(): void {
    if (this.#stop) listAsLost(this.#stop);
    this.#stop = undefined;
  }

  #open(code: string): void {
    this.#ahead = [];
    this.#resume();
    let form: HTMLFormElement;
    this.#outbox
      .send(async () => {
        form = await paperIn(await post(this.address, new URLSearchParams({ code })));
      })
      .then(
        () => this.#replay(this.#lay(form)),
        ({ message }: Refused) => {
          this.#stop = { code, why: message, lines: [] };
          soundAlarm();
          this.#replay();
        },
      );
  }

  #lay(form: HTMLFormElement): Paper {
    const fresh = this.#paperOf(form);
    const earlier = this.#papers.find(({ code }) => code === fresh.code);
    const paper = earlier && !earlier.isSettled ? earlier : fresh;
    earlier?.form.remove();
    this.#papers = [paper, ...this.#papers.filter((each) => each !== earlier)];
    const pile = find(document, "#papers");
    pile.querySelector(":scope > .empty")?.remove();
    pile.prepend(paper.form);
    if (paper.boxes.some(({ saved }) => saved)) soundAlarm();
    return paper;
  }

  /** Types again what was typed while waiting, and the line that was not finished. */
  #replay(paper?: Paper): void {
    const [lines, unfinished] = [this.#ahead ?? [], this.codeBox.value];
    this.#ahead = undefined;
    this.codeBox.value = "";
    if (paper) paper.boxes[0]?.focus();
    const type = (text: string): void => {
      if (text) (this.#focused().box?.input ?? this.codeBox).value = text;
    };
    for (const line of lines) {
      type(line);
      this.enter(true);
    }
    type(unfinished);
    this.#report();
  }

  #paperOf(form: HTMLFormElement): Paper {
    return new Paper(form, this.#outbox, () => this.#report());
  }

  #report(): void {
    const { paper: inUse } = this.#focused();
    const done = this.#papers.slice(1).filter((paper) => paper.isSettled && paper !== inUse);
    for (const paper of done) listAsDone(paper, this.address);
    this.#papers = this.#papers.filter((paper) => !done.includes(paper));
    const boxes = this.#papers.flatMap((paper) => paper.boxes);
    showSaving(boxes, { isStalled: this.#outbox.isStalled, isOpening: this.#ahead !== undefined });
    showStop(this.#stop);
  }
}
