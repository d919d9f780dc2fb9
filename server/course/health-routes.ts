import { listCourses } from "../../src/course/course.js";
import { get } from "../route.js";

export const routes = [
  get(
    "/healthz",
    "anyone",
    async ({ db, res, site }) => {
      try {
        await listCourses(db);
        res.json({ status: "ok" });
      } catch (err) {
        site.log.error({ err }, "the database does not answer");
        const problem = { type: "about:blank", title: "Service Unavailable", status: 503 };
        res.status(503).type("application/problem+json").json(problem);
      }
    },
    { stateless: true },
  ),
];
