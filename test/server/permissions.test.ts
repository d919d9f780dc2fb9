import { describe, expect, test } from "vitest";
import type { Route } from "../../server/route.js";
import { routes } from "../../server/routers.js";
import { sweepsInFull } from "../sweep.js";
import type { Expectations } from "./audiences.js";
import { ACTORS, sampleSite, type Actor, type SampleSite } from "./sample-site.js";

const files = import.meta.glob<Expectations>("./access/*.ts", { eager: true, import: "default" });
const expected: Expectations = Object.assign({}, ...Object.values(files));

/** Any other parameter is given a value that names nothing. */
const PARAMETERS: Record<string, string> = {
  course: "heat",
  assignment: "homework",
  student: "s1",
  question: "1",
  part: "a",
};

const nameOf = ({ method, path }: Route) => `${method.toUpperCase()} ${path}`;
const addressOf = ({ path }: Route) =>
  path.replace(/[{}]/g, "").replace(/[:*](\w+)/g, (_, name) => PARAMETERS[name] ?? "nothing");

async function call(site: SampleSite, route: Route, actor: Actor, { forged = false } = {}) {
  const client = await site.as(actor);
  const headers = { accept: "application/json" };
  const reply =
    route.method === "get"
      ? await client.get(addressOf(route), headers)
      : await client.postJson(
          addressOf(route),
          {},
          {
            ...headers,
            "x-csrf-token": forged
              ? await (await site.as("classmate")).csrf()
              : await client.csrf(),
          },
        );
  const isProblem = reply.headers.get("content-type")?.includes("problem+json");
  return { status: reply.status, ...(isProblem ? reply.json : {}) };
}

test("every route has an expectation, and every expectation a route", () => {
  expect(routes.map(nameOf).sort()).toEqual(Object.keys(expected).sort());
});

test("a route names a course if and only if it is for that course's staff", () => {
  const forStaff = routes.filter(({ need }) => need === "staff" || need === "instructor");
  const inCourse = routes.filter(({ path }) => /:course\b/.test(path));
  expect(inCourse.map(nameOf)).toEqual(forStaff.map(nameOf));
});

describe.each(["get", "post"])("%s routes", (method) => {
  test.runIf(sweepsInFull)("let in exactly those whom the table names", async () => {
    let site = await sampleSite();
    for (const route of routes.filter((each) => each.method === method)) {
      const admitted = [];
      let changed = false;
      for (const actor of ACTORS) {
        const { status, code, detail } = await call(site, route, actor);
        expect.soft(status, `${nameOf(route)} as ${actor}`).toBeLessThan(500);
        expect.soft(code, `${nameOf(route)} as ${actor}`).not.toBe("forgery");
        if (code !== "not-allowed" && detail !== "You are not signed in.") admitted.push(actor);
        changed ||= method === "post" && status < 400 && route.path.includes(":student");
      }
      expect.soft(admitted, nameOf(route)).toEqual(expected[nameOf(route)]);
      // The student may have been dropped.
      if (changed) site = await sampleSite();
    }
  });
});

test("no post is taken with another person's CSRF token", async () => {
  const site = await sampleSite();
  for (const route of routes.filter(({ method, crossSite }) => method === "post" && !crossSite)) {
    const reply = await call(site, route, expected[nameOf(route)][0], { forged: true });
    expect.soft(reply, nameOf(route)).toMatchObject({ status: 403, code: "forgery" });
  }
});
