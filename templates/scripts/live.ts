const EVERY_MS = 15_000;

async function freshView(): Promise<HTMLElement | null> {
  try {
    const response = await fetch(location.href, { signal: AbortSignal.timeout?.(EVERY_MS) });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    return page.getElementById("live");
  } catch {
    return null;
  }
}

/** Swaps in the new figures, and leaves the keyboard on the link where it was. */
async function update(): Promise<void> {
  const fresh = await freshView();
  const view = document.getElementById("live");
  document.getElementById("stale")?.toggleAttribute("hidden", fresh !== null);
  if (!fresh || !view) return;
  const focused = view.querySelector("a:focus")?.getAttribute("href");
  view.replaceWith(fresh);
  const links = [...fresh.querySelectorAll("a")];
  links.find((link) => link.getAttribute("href") === focused)?.focus({ preventScroll: true });
}

const follow = document.querySelector<HTMLInputElement>("#follow");
if (follow) {
  const updateIfWatched = (): void => {
    if (follow.checked && !document.hidden) void update();
  };
  follow.parentElement?.removeAttribute("hidden");
  setInterval(updateIfWatched, EVERY_MS);
  document.addEventListener("visibilitychange", updateIfWatched);
}

export {};
