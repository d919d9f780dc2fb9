import express, { type ErrorRequestHandler, type Express, type RequestHandler } from "express";
import { NotFoundError } from "../src/errors/refusals.js";
import { assets } from "./http/assets.js";
import { dispatch } from "./http/dispatch.js";
import { securityHeaders } from "./http/headers.js";
import { showFailure } from "./http/show-failure.js";
import { Visit } from "./http/visit.js";
import { get, type Route } from "./route.js";
import type { Site } from "./site.js";

const nowhere = get("/{*path}", "anyone", () => {
  throw new NotFoundError("There is nothing at this address.");
});

export function createApp(site: Site, routes: readonly Route[]): Express {
  const app = express();
  app.set("trust proxy", site.proxies);
  app.set("etag", false);
  app.disable("x-powered-by");

  app.use(securityHeaders(site));
  app.use(assets());
  for (const route of routes) app[route.method](route.path, dispatch(site, route));
  app.use(unmatched(site));
  app.use(unrouted(site));
  return app;
}

function unmatched(site: Site): RequestHandler {
  return dispatch(site, { ...nowhere, crossSite: true });
}

/** For what fails before a route is found, such as an address that cannot be decoded. */
function unrouted(site: Site): ErrorRequestHandler {
  return (error: unknown, req, res, next) => {
    if (res.headersSent) next(error);
    else showFailure(new Visit(site, req, res), error);
  };
}
