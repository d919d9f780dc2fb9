import type { Sitting } from "./sitting.js";

interface Report {
  readonly message: string;
  readonly isRefused?: boolean;
}

const NO_ANSWER =
  "There is no connection, so that may not have been saved. Check the list, and try again.";

/** A written part's files. They are sent as soon as they are chosen, and the page stays as it is. */
export class FileBox {
  /** The server refused something that was last sent, which a reload would hide. */
  isRefused = false;
  private sending = 0;
  private readonly status: HTMLElement | null;

  constructor(
    private readonly input: HTMLInputElement,
    private readonly sitting: Sitting,
    private readonly onChange: () => Promise<void>,
  ) {
    this.status = input.parentElement?.querySelector('[role="status"]') ?? null;
  }

  get isSending(): boolean {
    return this.sending > 0;
  }

  start(): void {
    const { input } = this;
    const removal = document.querySelector<HTMLFormElement>(
      `#${input.id.replace("choose", "remove")}`,
    );
    input.parentElement?.querySelector("button")?.remove();
    input.addEventListener("change", () => this.upload());
    removal?.addEventListener("submit", (event) => {
      event.preventDefault();
      const body = new URLSearchParams([...new FormData(removal)] as string[][]);
      body.set("file", event.submitter?.getAttribute("value") ?? "");
      void this.send(removal.action, body);
    });
    window.addEventListener("beforeunload", (event) => {
      if (this.isSending) event.preventDefault();
    });
    // On a slow line, a file can be chosen before this script arrives.
    if (input.files?.length) this.upload();
  }

  lock(isLocked: boolean): void {
    this.input.disabled = isLocked;
  }

  /** All go in one request, so that all of them have begun in time. */
  private upload(): void {
    const { form, files, dataset } = this.input;
    if (!form || !files?.length) return;
    const body = new FormData(form);
    body.delete("files");
    body.set("typedAt", String(this.sitting.now()));
    const tooLarge: Report[] = [];
    for (const file of files) {
      const message = `“${file.name}” was not sent, as it is larger than ${dataset["mostMb"]} MB. Send a smaller photo, or split the PDF.`;
      if (file.size <= Number(dataset["mostMb"]) * 2 ** 20) body.append("files", file);
      else tooLarge.push({ message, isRefused: true });
    }
    this.input.value = "";
    if (body.has("files")) void this.send(form.action, body, tooLarge);
    else this.show(tooLarge);
  }

  private async send(
    address: string,
    body: XMLHttpRequestBodyInit,
    before: Report[] = [],
  ): Promise<void> {
    this.sending += 1;
    const reports = await request(address, body, (percent) =>
      this.show([{ message: `Sending, ${percent}%. Keep this page open.` }]),
    );
    this.show([...before, ...reports]);
    this.isRefused = reports.some(({ isRefused }) => isRefused);
    this.sending -= 1;
    await this.onChange();
  }

  private show(reports: readonly Report[]): void {
    const lines = reports.map(({ message: textContent, isRefused }) =>
      Object.assign(document.createElement("p"), {
        textContent,
        className: isRefused ? "refused" : "",
      }),
    );
    if (this.status?.textContent !== reports[0]?.message) this.status?.replaceChildren(...lines);
  }
}

/** `fetch` cannot tell how much has been sent. */
function request(
  address: string,
  body: XMLHttpRequestBodyInit,
  onProgress: (percent: number) => void,
): Promise<Report[]> {
  const xhr = new XMLHttpRequest();
  xhr.open("POST", address);
  xhr.setRequestHeader("Accept", "application/json");
  xhr.responseType = "json";
  xhr.upload.onprogress = ({ loaded, total }) => onProgress(10 * Math.floor((10 * loaded) / total));
  onProgress(0);
  return new Promise((resolve) => {
    xhr.onloadend = () => {
      const { reports, detail } = (xhr.response ?? {}) as { reports?: Report[]; detail?: string };
      resolve(reports ?? [{ message: detail ?? NO_ANSWER, isRefused: true }]);
    };
    xhr.send(body);
  });
}
