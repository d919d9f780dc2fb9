import { whenSteady } from "../common/steady.js";
import { showClock } from "./clock.js";
import { ExamForm } from "./exam-form.js";
import { FileBox } from "./file-box.js";
import { HomeworkForm } from "./homework-form.js";
import { Outbox, type Letter, type Outcome } from "./outbox.js";
import type { PartBox } from "./part-box.js";
import { showProgress } from "./progress.js";
import type { QuestionForm } from "./question-form.js";
import { showChanges } from "./show-changes.js";
import type { Sitting } from "./sitting.js";

const TICK_MS = 250;
/** Timed homework is submitted this long before the end, so that it arrives in time. */
const HAND_IN_MS = 2500;
const AWAY_MS = 20_000;

/** Runs the page: it keeps the time, and reloads at the end only when nothing can be lost. */
export class AnswerPage {
  private readonly outbox: Outbox;
  private readonly forms: QuestionForm[];
  private readonly boxes: PartBox[];
  private readonly fileBoxes: FileBox[];
  /** The server's words when it last kept an answer for the staff. */
  private kept?: string;
  /** Says what was refused for a question that is no longer on the page. */
  private stranded?: string;
  /** The end before which everything was handed in. More time makes a new one. */
  private handedInFor?: number;
  /** The page was open, or has delivered something, so it is outdated once the work is closed. */
  private needsReload: boolean;
  private hasToldOfUnsent?: boolean;
  private activeAt: number;

  constructor(readonly sitting: Sitting) {
    this.outbox = new Outbox(sitting, (letter, outcome) => this.report(letter, outcome));
    const Form = sitting.sends === "always" ? ExamForm : HomeworkForm;
    const forms = [...document.querySelectorAll<HTMLFormElement>("form[data-variant]")];
    this.forms = forms.map((form) => new Form(form, sitting, this.outbox));
    this.boxes = this.forms.flatMap(({ boxes }) => boxes);
    const inputs = [...document.querySelectorAll<HTMLInputElement>(".upload input")];
    this.fileBoxes = inputs.map((input) => new FileBox(input, sitting, () => this.catchUp()));
    this.activeAt = sitting.now();
    this.needsReload = sitting.wasClosedAtLoad ? sitting.awaitsUnsent : sitting.sends !== "never";
  }

  start(): void {
    for (const each of [...this.forms, ...this.fileBoxes]) each.start();
    for (const name of ["input", "submit"]) document.addEventListener(name, () => this.show());
    // A student who comes back to this page may have worked elsewhere meanwhile.
    for (const name of ["focus", "pointerdown", "keydown"]) {
      window.addEventListener(name, () => {
        const isBack = this.sitting.now() > this.activeAt + AWAY_MS;
        this.activeAt = this.sitting.now();
        if (isBack) void this.catchUp();
      });
    }
    window.addEventListener("online", () => this.outbox.send());
    window.addEventListener("pagehide", () => this.outbox.sendOnLeaving());
    document.addEventListener("visibilitychange", () => {
      // A phone may end a hidden page without any further event.
      if (document.hidden) this.outbox.sendOnLeaving();
      else this.outbox.send();
    });
    this.outbox.send();
    this.tick();
    setInterval(() => this.tick(), TICK_MS);
  }

  get isSending(): boolean {
    return this.outbox.letters.length > 0 || this.fileBoxes.some(({ isSending }) => isSending);
  }

  get isStuck(): boolean {
    return this.outbox.obstacle !== undefined;
  }

  /** How many boxes hold something that the server would not take. */
  get refusals(): number {
    return [...this.boxes, ...this.fileBoxes].filter(({ isRefused }) => isRefused).length;
  }

  /** Sends everything that is typed. */
  handIn(sparingTyping = false): void {
    for (const form of this.forms) form.handIn(sparingTyping);
    this.outbox.send();
  }

  /** Takes in what was saved from another tab or device. Without a reply, nothing changes. */
  async catchUp(): Promise<void> {
    const changes = this.sitting.isOver ? undefined : await this.sitting.changes();
    await whenSteady();
    if (changes) this.takeIn(changes);
    this.show();
  }

  private takeIn(changes: string): void {
    const idle = this.forms.flatMap(({ idleBoxes }) => idleBoxes);
    showChanges(changes, this.boxes);
    for (const box of idle.filter(({ text, saved }) => text !== saved)) {
      box.text = box.saved;
      box.since = this.sitting.now();
      box.note("This was changed in another tab or on another device.");
    }
  }

  private tick(): void {
    const { sitting } = this;
    const { isOver, msLeft, ends } = sitting;
    for (const each of [...this.forms, ...this.fileBoxes]) each.lock(isOver);
    showClock(isOver ? 0 : msLeft, sitting.isClosed);
    const late = document.getElementById("late");
    if (late?.hidden && sitting.msUntilLate < 0) late.hidden = false;

    // A date that was set forward must not hand in homework while time is left.
    const isEnding = sitting.isClosed || (msLeft < HAND_IN_MS && !sitting.isInDoubt);
    const isDue = this.handedInFor !== ends || this.hasUnsubmitted;
    if (sitting.sends !== "never" && isEnding && isDue) {
      this.handedInFor = ends;
      this.handIn(!isOver);
    }
    sitting.askIfNeeded();
    this.show();
    if (sitting.isClosed && this.needsReload && this.isAllSafe) {
      this.needsReload = false;
      location.reload();
    }
  }

  private get hasUnsubmitted(): boolean {
    return this.forms.some((form) => form.hasUnsubmitted);
  }

  private get isAllSafe(): boolean {
    return !this.isSending && !this.hasUnsubmitted && this.refusals === 0 && !this.stranded;
  }

  private report(letter: Letter, outcome?: Outcome): void {
    if (outcome?.kind === "saved") this.takeIn(outcome.changes);
    const form = this.forms.find(({ variant }) => variant === letter.variant);
    if (outcome) {
      form?.settle(letter, outcome);
      this.kept = outcome.kind === "kept" ? outcome.message : undefined;
      if (!form && outcome.kind === "refused")
        this.stranded = `Not saved: “${Object.values(letter.answers).join("”, “")}”. ${outcome.message}`;
      this.needsReload ||= outcome.kind === "kept" || this.sitting.wasClosedAtLoad;
      // Staff may have closed it, or the student may have finished on another device.
      if (outcome.kind !== "saved") void this.sitting.ask();
      if (outcome.kind === "refused") void this.catchUp();
    }
    this.show();
  }

  private show(): void {
    for (const form of this.forms) form.showSending();
    const { boxes, isSending, hasUnsubmitted, kept, stranded, outbox, sitting } = this;
    const hasUnsent = isSending || (hasUnsubmitted && sitting.sends !== "never");
    if (hasUnsent !== this.hasToldOfUnsent) sitting.tellOfUnsent(hasUnsent);
    this.hasToldOfUnsent = hasUnsent;
    showProgress({ boxes, isSending, hasUnsubmitted, kept, stranded, obstacle: outbox.obstacle });
  }
}
