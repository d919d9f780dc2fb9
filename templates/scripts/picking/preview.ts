import { fetchPiece } from "./piece.js";

/** Makes each Preview link open and close its question under its own row. */
export function previewInPlace(): void {
  document.addEventListener("click", (event) => {
    const link = (event.target as Element).closest<HTMLAnchorElement>("a.peek");
    const row = link?.closest("li");
    if (!link || !row || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const open = row.querySelector(".glance");
    link.ariaExpanded = String(!open);
    link.firstChild?.replaceWith(open ? "Preview" : "Hide");
    if (open) open.remove();
    else void show(new URL(`glance${link.search}`, link.href), row);
  });
}

async function show(url: URL, row: HTMLElement): Promise<void> {
  const glance = row.appendChild(document.createElement("div"));
  glance.className = "glance";
  glance.textContent = "Drawing its numbers…";
  const piece = await fetchPiece(url);
  piece?.querySelector(".solution")?.removeAttribute("open");
  glance.replaceChildren(
    piece ?? "The preview did not arrive. Check your connection, and try again.",
  );
  row.scrollIntoView({ block: "nearest" });
}
