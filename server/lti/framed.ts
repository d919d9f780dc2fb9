import type { Choice, Picked } from "../../src/lti/deep-link.js";
import type { Offer } from "../../src/lti/dynamic-registration.js";
import type { Launch } from "../../src/lti/launch.js";
import type { PlatformKind } from "../../src/lti/settings.js";
import { changePolicy } from "../http/headers.js";
import type { Visit } from "../http/visit.js";
import { renderTemplate } from "../pages/templates.js";

/** The view model of each page that the LMS may frame. */
interface FramedPages {
  "lti/refused": Record<string, never>;
  "lti/window": { address: string };
  "lti/pick": { pass: string; choices: readonly Choice[]; mayBeBlocked: boolean };
  "lti/picked": Picked;
  "lti/link": Pick<Launch, "title" | "pass"> & {
    rule: Record<string, unknown>;
    code: string;
    keysUrl: string;
  };
  "lti/register": { offer?: Offer; origin?: string };
  "lti/registered": { kind: PlatformKind; mayBeBlocked: boolean };
}

/**
 * A page that the LMS may frame. It leaves the session alone: a post from the LMS comes without
 * our cookie, and `visit.page` would set a new one over it.
 */
export function framed<Name extends keyof FramedPages>(
  visit: Visit,
  name: Name,
  data: FramedPages[Name],
  origins?: readonly string[],
): void {
  const lms = origins?.join(" ");
  changePolicy(visit.res, { "frame-ancestors": lms ?? "*", "form-action": `'self' ${lms ?? ""}` });
  const frame = { csrf: "", person: { kind: "anonymous" } };
  visit.res.type("html").send(renderTemplate(name, { ...data, problem: visit.problem }, frame));
}
