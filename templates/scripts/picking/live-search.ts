import { whenIdle } from "../editing/when-idle.js";
import { fetchPiece } from "./piece.js";

const PAUSE_MS = 200;

/** Replaces the offers as the search is typed, and nothing else on the page. */
export function searchLive(picker: HTMLElement): void {
  const search = picker.querySelector<HTMLElement>(".search");
  if (!search) return;
  const refresh = whenIdle(PAUSE_MS, () => showOffers(picker, search));
  const searchHere = (event: Event): void => {
    event.preventDefault();
    refresh();
  };
  search.addEventListener("input", refresh);
  search.querySelector("button")?.addEventListener("click", searchHere);
  search.querySelector("input")?.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) searchHere(event);
  });
}

async function showOffers(picker: HTMLElement, search: HTMLElement): Promise<void> {
  const asked = new URLSearchParams();
  for (const { name, value } of search.querySelectorAll<HTMLInputElement>(".field > [name]"))
    if (value) asked.set(name, value);
  const url = new URL(picker.dataset.offers ?? "", location.href);
  asked.forEach((value, name) => url.searchParams.set(name, value));
  for (const { value } of document.querySelectorAll<HTMLInputElement>('[name^="from."]'))
    url.searchParams.append("listed", value);

  const offers = (await fetchPiece(url))?.querySelector<HTMLElement>(".offers");
  const failure = "The search did not get through. Check your connection, and try again.";
  picker.querySelector(".found")?.replaceChildren(offers?.dataset.count ?? failure);
  const shown = picker.querySelector(".offers");
  if (!offers || !shown) return;
  carryTicks(shown, offers);
  shown.replaceWith(offers);
  // A search with a form of its own can be bookmarked, and is there again after Back.
  if (search instanceof HTMLFormElement) history.replaceState(null, "", `?${asked.toString()}`);
  const searched = search.querySelector<HTMLInputElement>('[name="was.words"]');
  if (searched) searched.value = asked.get("words") ?? "";
}

/** What is ticked stays ticked, and at the end of the list where the search no longer finds it. */
function carryTicks(from: Element, to: Element): void {
  const boxes = [...to.querySelectorAll("input")];
  const others = document.createElement("ul");
  for (const ticked of from.querySelectorAll<HTMLInputElement>("input:checked")) {
    const box = boxes.find(({ value }) => value === ticked.value);
    if (box) box.checked = true;
    else others.append(ticked.closest("li") ?? ticked);
    box?.closest("details")?.setAttribute("open", "");
  }
  if (others.childElementCount === 0) return;
  const group = to.appendChild(document.createElement("details"));
  group.open = true;
  group.appendChild(document.createElement("summary")).textContent = "Ticked earlier";
  group.append(others);
}
