import { NotFoundError } from "../../src/errors/refusals.js";
import { CONSTANTS } from "../../src/formula/constants.js";
import { FUNCTIONS } from "../../src/formula/functions.js";
import { declarations, topics } from "../../src/solver/catalogue.js";
import { describeRelation } from "../../src/solver/describe.js";
import { renderFragment } from "../pages/templates.js";
import { get, type VisitBy } from "../route.js";

/** The editor asks for JSON, to complete names with. */
function listRelations(visit: VisitBy<"staff">): void {
  if (!visit.wantsJson) {
    const groups = [...topics].map(([topic, relations]) => ({ topic, relations }));
    return visit.page("questions/relations", { groups });
  }
  const relations = [...declarations.values()].map(({ name, title, inputs }) => ({
    name,
    title,
    inputs: Object.entries(inputs).map(([input, shape]) => ({
      name: input,
      optional: typeof shape === "object" && "optional" in shape,
    })),
  }));
  visit.res.json({ relations, functions: [...FUNCTIONS.keys()], constants: [...CONSTANTS.keys()] });
}

function showRelation(visit: VisitBy<"staff">): void {
  const declaration = declarations.get(visit.param("relation"));
  if (!declaration) throw new NotFoundError("The solver has no such relation.");
  const { name, title, tex } = declaration;
  const html = renderFragment("questions/help", { name, tex, ...describeRelation(declaration) });
  if (visit.wantsJson) visit.res.json({ title, html });
  else visit.page("questions/relation", { title, html });
}

export const routes = [
  get("/courses/:course/questions/relations", "staff", listRelations),
  get("/courses/:course/questions/relations/:relation", "staff", showRelation),
];
