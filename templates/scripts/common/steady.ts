const LONGEST_PRESS_MS = 1000;

let release = Promise.resolve();

document.addEventListener("pointerdown", () => {
  release = new Promise((resolve) => {
    // The click follows the release in the same turn, so the page moves only after it.
    for (const end of ["pointerup", "pointercancel"])
      document.addEventListener(end, () => setTimeout(resolve), { once: true });
    setTimeout(resolve, LONGEST_PRESS_MS);
  });
});

/** Waits while a button is held down. A page that moves under the pointer loses the click. */
export function whenSteady(): Promise<void> {
  return release;
}
