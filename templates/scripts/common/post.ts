const PATIENCE_MS = 20_000;
const TOKEN = 'meta[name="csrf-token"]';

/** The server answered, and said no. */
export class Refused extends Error {
  constructor(
    readonly status: number,
    detail: string,
    /** Such as "closed" or "kept-for-review". */
    readonly code = "",
  ) {
    super(detail);
  }
}

/** Posts a form's fields, or JSON. It throws `Refused`, or another error if no answer comes. */
export async function post(
  url: string,
  body: URLSearchParams | object,
  patience = PATIENCE_MS,
  options: Pick<RequestInit, "keepalive" | "signal"> = {},
): Promise<Response> {
  const token = document.querySelector<HTMLMetaElement>(TOKEN)?.content ?? "";
  const isForm = body instanceof URLSearchParams;
  const response = await fetch(url, {
    method: "POST",
    headers: {
      Accept: "application/json",
      "X-CSRF-Token": token,
      ...(isForm ? {} : { "Content-Type": "application/json" }),
    },
    body: isForm ? body : JSON.stringify(body),
    signal: AbortSignal.timeout?.(patience),
    ...options,
  });
  if (response.ok) return response;
  const problem = (await response.json().catch(() => ({}))) as { detail?: string; code?: string };
  throw new Refused(
    response.status,
    problem.detail ?? "The server is not answering.",
    problem.code,
  );
}

/** Gives the page the token of a session that began after it was loaded. */
export function renewToken(token: string): void {
  document.querySelector(TOKEN)?.setAttribute("content", token);
  for (const field of document.querySelectorAll<HTMLInputElement>('input[name="csrf"]'))
    field.value = token;
}
