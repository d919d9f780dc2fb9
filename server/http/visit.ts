import type { Request, Response } from "express";
import type { SentFile } from "../../src/course/answering/uploads/stored-files.js";
import type { Database } from "../../src/course/course.js";
import type { Person } from "../../src/course/people/access/permissions.js";
import { ANONYMOUS } from "../../src/course/people/access/sessions.js";
import type { Caller } from "../../src/course/people/access/throttle.js";
import { InputError } from "../../src/errors/input-error.js";
import { frameOf, leaveNotice } from "../pages/frame.js";
import { renderTemplate } from "../pages/templates.js";
import type { Site } from "../site.js";
import type { Problem } from "./problem.js";

export interface FormFile {
  readonly field: string;
  /** As the browser gave it: text to show, never a path to open. */
  readonly name: string;
  readonly bytes: Buffer;
}

/** One request: what was sent, and the ways to answer it. */
export class Visit {
  readonly db: Database;
  /** When the request arrived. */
  now: number;
  person: Person = ANONYMOUS;
  sessionToken?: string;
  /** Ends a student's addresses: `?course=fluids`, or nothing in the browser's first course. */
  courseQuery = "";
  readonly uploads: FormFile[] = [];
  /** While an instructor tries an assignment as a student: the address of its own page. */
  triedAt?: string;
  /** On a route that `streams`, the files that are still on their way. */
  arriving: AsyncIterable<SentFile> | Iterable<SentFile> = [];
  /** Why a form is being shown again. */
  problem?: Problem;

  constructor(
    readonly site: Site,
    readonly req: Request,
    readonly res: Response,
  ) {
    this.db = site.db;
    this.now = site.clock();
  }

  get isApi(): boolean {
    return /^\/api\//i.test(this.req.path);
  }

  get wantsJson(): boolean {
    return this.isApi || this.req.accepts("html", "json") === "json";
  }

  get caller(): Caller {
    return { address: this.req.ip ?? "", now: this.now };
  }

  /** The start of a link that is to be opened elsewhere. */
  get siteUrl(): string {
    return this.site.publicUrl ?? `${this.req.protocol}://${this.req.host}`;
  }

  /** A copy of the address's whole query. */
  get search(): URLSearchParams {
    return new URLSearchParams(/\?.*/.exec(this.req.originalUrl)?.[0]);
  }

  /** All that was posted, unchecked. */
  get form(): Readonly<Record<string, unknown>> {
    return (this.req.body ?? {}) as Record<string, unknown>;
  }

  /** The same request, with some of what is known of it replaced. */
  with<Self extends Visit, Changes extends object>(this: Self, changes: Changes): Self & Changes {
    return Object.create(this, Object.getOwnPropertyDescriptors(changes)) as Self & Changes;
  }

  param(name: string): string {
    return texts(this.req.params[name]).join("/");
  }

  /** Empty where it was not given, as is `field`. */
  query(name: string): string {
    return texts(this.req.query[name]).at(-1) ?? "";
  }

  field(name: string): string {
    return this.fields(name).at(-1) ?? "";
  }

  /** Every value of one name, as from a group of checkboxes. */
  fields(name: string): string[] {
    return texts(this.form[name]);
  }

  file(field: string): FormFile {
    const upload = this.uploads.find((upload) => upload.field === field);
    if (!upload) throw new InputError("No file was sent.", "Choose one, and try again.");
    return upload;
  }

  /** Sends `templates/pages/NAME.hbs`. */
  page(name: string, data: object = {}): void {
    const retried = this.problem && { problem: this.problem, form: this.form };
    this.res.type("html").send(renderTemplate(name, { ...data, ...retried }, frameOf(this)));
  }

  /** The notice is shown once, at the top of the next page. */
  redirect(path: string, notice?: string): void {
    if (notice) leaveNotice(this, notice);
    this.res.redirect(303, path);
  }

  /** The file's extension gives its type. */
  download(
    name: string,
    content: string | Uint8Array,
    how: "attachment" | "inline" = "attachment",
  ): void {
    this.res.attachment(name.replace(/[\p{Cc}\\/]/gu, "_"));
    const disposition = String(this.res.get("Content-Disposition"));
    this.res.set("Content-Disposition", disposition.replace("attachment", how));
    this.res.send(Buffer.from(content));
  }
}

function texts(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}
