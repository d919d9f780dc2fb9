const PATIENCE_MS = 20_000;

/** A piece of a page from the server. Undefined where it does not come, or a sign-in page does. */
export async function fetchPiece(url: URL): Promise<DocumentFragment | undefined> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout?.(PATIENCE_MS) });
    if (!response.ok || response.redirected) return undefined;
    const template = document.createElement("template");
    template.innerHTML = await response.text();
    return template.content;
  } catch {
    return undefined;
  }
}
