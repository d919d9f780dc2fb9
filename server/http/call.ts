import type { Request, Response } from "express";
import type { Person } from "../../src/course/people/access/permissions.js";
import type { Site } from "../site.js";

/** The part of a visit that cookies and the page's frame depend on. */
export interface Call {
  readonly site: Site;
  readonly req: Request;
  readonly res: Response;
  readonly person: Person;
  field(name: string): string;
}
