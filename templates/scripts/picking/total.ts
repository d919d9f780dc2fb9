import { runningTotal, type CountedSlot } from "../../../server/assignments/form/running-total.js";

/** Adds up the list as its boxes are typed. Ticked questions count, as any button adds them. */
export function keepTotal(output: HTMLOutputElement, form: HTMLFormElement): void {
  const update = (): void => {
    const listed = [...form.querySelectorAll(".slot")].map(slotIn);
    const ticked = [...form.querySelectorAll<HTMLElement>('[name="add"]:checked')].map((box) => ({
      ...{ pick: "1", points: "" },
      from: [questionOf(box)],
    }));
    const total = runningTotal([...listed, ...ticked], output.dataset.decimalMark ?? ".");
    if (output.value !== total) output.value = total;
  };
  form.addEventListener("input", update);
  // A browser puts back what was typed when it returns to a page.
  addEventListener("pageshow", update);
}

function slotIn(row: Element): CountedSlot {
  const typed = (name: string): string =>
    row.querySelector<HTMLInputElement>(`[name^="${name}."]`)?.value ?? "";
  const from = [...row.querySelectorAll<HTMLElement>('[name^="from."]')].map(questionOf);
  return { pick: typed("pick"), points: typed("points"), from };
}

function questionOf({ dataset }: HTMLElement): CountedSlot["from"][number] {
  return { points: Number(dataset.points), isDropped: "dropped" in dataset };
}
