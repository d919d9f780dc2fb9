import type { Request, Response } from "express";
import type { Person } from "../../src/course/people/access/permissions.js";
import type { Site } from "../site.js";

/** The part of a visit that cookies and the page's frame depend on. */
export interface Call {
  readonly site: Site;
  readonly req: Request;
  readonly res: Response;
  readonly person: Person;
  /** Which of the browser's sessions this request belongs to, once that is known. */
  readonly sessionToken?: string;
  readonly courseQuery: string;
  field(name: string): string;
}
