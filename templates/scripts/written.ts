// Marks a written answer by keyboard. Each control names its key in `data-key`.

const form = document.querySelector<HTMLFormElement>("form#mark");
const points = document.querySelector<HTMLInputElement>("#points");
if (form && points) listen(form, points);

function listen(form: HTMLFormElement, points: HTMLInputElement): void {
  const items = [...form.querySelectorAll<HTMLInputElement>('input[type="checkbox"]')];
  let isEdited = false;
  let isSent = false;

  // An answer gets either the rubric's items or plain points.
  form.addEventListener("input", ({ target }) => {
    isEdited = true;
    if (target === points) for (const item of items) item.checked = false;
    else if (items.some((item) => item === target)) points.value = "";
  });
  form.addEventListener("submit", (event) => {
    if (isSent) event.preventDefault();
    isSent = true;
  });
  window.addEventListener("pageshow", () => (isSent = false));
  window.addEventListener("beforeunload", (event) => {
    if (isEdited && !isSent) event.preventDefault();
  });

  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof HTMLElement)) return;
    if (key === "Enter") {
      if (target.closest("a, button, summary") || event.isComposing) return;
      event.preventDefault();
      // A key that is held down would give 0 to one student after another.
      if (!event.repeat) form.requestSubmit();
    } else if (target instanceof HTMLInputElement && target.type === "text") {
      if (key === "Escape") target.blur();
      else if (key.startsWith("Arrow") && !isEdited && target.value === "") press(event);
    } else {
      press(event);
    }
  });

  function press(event: KeyboardEvent): void {
    // On a French keyboard, the row of digits types other signs.
    const key = /^Digit(\d)$/.exec(event.code)?.[1] ?? event.key.toLowerCase();
    const control = [...form.querySelectorAll<HTMLElement>("[data-key]")].find(
      ({ dataset }) => dataset["key"] === key,
    );
    if (!control || event.repeat) return;
    event.preventDefault();
    control.focus({ preventScroll: true });
    if (control instanceof HTMLInputElement && control.type === "text") control.select();
    else control.click();
  }

  for (const hint of form.querySelectorAll<HTMLElement>(".scripted")) hint.hidden = false;
  if (items.length > 0) return;
  points.focus({ preventScroll: true });
  points.select();
}
