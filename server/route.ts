import type { Grants, Need } from "../src/course/people/access/permissions.js";
import type { BodyLimit } from "./http/body.js";
import type { Visit } from "./http/visit.js";
import type { RouteHeading } from "./site.js";

/** A request from someone who was let in, with what that tells us of them. */
export type VisitBy<N extends Need> = Visit & Grants[N];

type Handler<N extends Need> = (visit: VisitBy<N>) => Promise<unknown> | void;

interface Options<N extends Need> {
  /** Shows the form again when the input is refused, with `problem` and the typed `form`. */
  readonly retry?: Handler<N>;
  /** Takes `multipart/form-data`. */
  readonly upload?: boolean;
  /** Takes files of up to this much in all, which the handler reads from `arriving`. */
  readonly streams?: BodyLimit;
  /** Another site posts here by design, and the handler checks who sent it. */
  readonly crossSite?: boolean;
  /** Needs no session, and so answers while the database is away. */
  readonly stateless?: boolean;
  readonly menu?: RouteHeading["menu"];
}

export interface Route<N extends Need = Need> extends Options<N> {
  readonly method: "get" | "post";

  readonly path: string;
  readonly need: N;
  readonly handle: Handler<N>;
}

function routeFor(method: Route["method"]) {
  return <N extends Need>(path: string, need: N, handle: Handler<N>, options?: Options<N>): Route =>
    // The handler is only ever given what `admit` grants for this same need.
    ({ method, path, need, handle, ...options }) as unknown as Route;
}

export const get = routeFor("get");
export const post = routeFor("post");
