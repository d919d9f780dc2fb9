import type { Logger } from "pino";
import type { Database, Location } from "../src/course/course.js";
import type { Need } from "../src/course/people/access/permissions.js";
import type { JobRunner } from "./jobs/job-runner.js";
import type { Workers } from "./workers.js";

/** What the navigation needs to know about a route. */
export interface RouteHeading {
  /** A route for a course's staff names the course as `:course`. */
  readonly path: string;
  readonly need: Need;
  /** Its entry in the staff's navigation, for those who may open it. */
  readonly menu?: { readonly label: string; readonly order: number };
}

/** What all requests share. It holds nothing that a second server would need to know. */
export interface Site {
  readonly db: Database;
  /** For a task on another thread, which must open the database for itself. */
  readonly location: Location;
  readonly routes: readonly RouteHeading[];
  readonly log: Logger;
  readonly workers: Workers;
  readonly jobs: JobRunner;
  /** Where people reach the server, if that is not where it listens. It has no path. */
  readonly publicUrl?: string;
  /** How many proxies stand in front. */
  readonly proxies: number;
  readonly clock: () => number;
}
