import { LiveReading } from "./live-reading.js";

type Control = HTMLInputElement | HTMLTextAreaElement;

/** One part's answer: what stands in the box, and what the server has. */
export class PartBox {
  readonly id: string;
  /** Such as "2(b)". */
  readonly name: string;
  saved: string;
  /** The server would not take what was last sent, and nothing has been typed since. */
  isRefused = false;
  /** When its text was typed or came from the server, on the server's clock. */
  since = 0;
  private isSavedReadable: boolean;
  private takesAnswers: boolean;
  private readonly controls: Control[];
  private readonly reading?: LiveReading;

  constructor(
    readonly element: HTMLElement,
    readingAddress: string,
    variant: number,
  ) {
    const { part = "", name = "", type, answered } = element.dataset;
    this.id = part;
    this.name = name;
    this.controls = [...element.querySelectorAll<Control>('[name^="answer."]')];
    this.saved = this.controls.map(renderedText).join("");
    this.isSavedReadable = answered !== undefined;
    this.takesAnswers = this.controls.some((each) => !each.readOnly && !each.matches(":disabled"));
    const line = element.querySelector<HTMLElement>(".reading");
    if (line && (type === "number" || type === "expression"))
      this.reading = new LiveReading(line, readingAddress, { variant: `${variant}`, part });
  }

  get text(): string {
    return this.controls.find((control) => !isRadio(control) || control.checked)?.value ?? "";
  }

  set text(text: string) {
    if (text === this.text) return;
    for (const control of this.controls) {
      if (isRadio(control)) control.checked = control.value === text;
      else control.value = text;
    }
    this.showEdit();
  }

  /** It has attempts left, and the assignment was open when the page was made. */
  get isOpen(): boolean {
    return this.takesAnswers;
  }

  get isWritten(): boolean {
    return this.element.dataset["type"] === "written";
  }

  get isFilled(): boolean {
    return this.text.trim() !== "";
  }

  get isEdited(): boolean {
    return this.isOpen && this.text !== this.saved;
  }

  get isAnswered(): boolean {
    return this.isSavedReadable || (this.isEdited && this.isFilled && !this.isRefused);
  }

  /** Takes in what a reply says of this part. */
  update({ typed = "", answered, locked }: DOMStringMap): void {
    this.saved = typed;
    this.isSavedReadable = answered !== undefined;
    if (locked !== undefined) {
      this.lock(true);
      this.takesAnswers = false;
    }
    this.element.classList.toggle("edited", this.isEdited);
    // The status now says how a number was read. Only this line shows a formula typeset.
    const showsFormula = this.element.dataset["type"] === "expression" && this.isSavedReadable;
    if (!this.isEdited && !showsFormula) this.reading?.clear();
  }

  /** Keeps the text in view. A box that is not open stays locked. */
  lock(isLocked: boolean): void {
    for (const control of this.isOpen ? this.controls : []) {
      if (isRadio(control)) control.disabled = isLocked;
      else control.readOnly = isLocked;
    }
  }

  showEdit(): void {
    this.element.classList.toggle("edited", this.isEdited);
    this.isRefused = false;
    const isEmptied = this.isEdited && !this.isFilled && this.isSavedReadable;
    this.note(isEmptied ? "Emptying the box does not take back the answer that you sent." : "");
    if (this.isEdited) this.reading?.read(this.text);
    else this.reading?.clear();
  }

  note(text: string): void {
    const line = this.element.querySelector(".unsent");
    if (line) line.textContent = text;
  }
}

function isRadio(control: Control): control is HTMLInputElement & { type: "radio" } {
  return control.type === "radio";
}

function renderedText(control: Control): string {
  if (isRadio(control)) return control.defaultChecked ? control.value : "";
  return control.defaultValue;
}
