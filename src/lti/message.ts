import { z } from "zod";
import { Refusal } from "../errors/refusals.js";
import { CLAIM, VERSION } from "./names.js";
import { isLearner, isTestUser, roleIn, type LmsRole } from "./roles.js";

export class LaunchError extends Refusal {
  override name = "LaunchError";
  readonly status = 403;
}

/** Someone as the LMS describes them, in a launch or on a roster. */
export interface LmsPerson {
  readonly subject: string;
  readonly role: LmsRole;
  readonly name: string;
  readonly email: string | null;
  readonly sourcedId: string | null;
}

/** What a launch says. */
export interface Message {
  readonly deployment: string;
  readonly context: string;
  readonly title: string;
  readonly person: LmsPerson;
  /** They study in this course, whatever else they do there. */
  readonly isLearner: boolean;
  readonly isTestUser: boolean;
  readonly target: string;
  readonly rosterUrl: string | null;
  readonly columnsUrl: string | null;
  readonly columnUrl: string | null;
  /** Where the LMS asks for an assignment to be picked. */
  readonly picking?: { returnUrl: string; takesColumn: boolean; data?: unknown };
}

export const identifier = z.string().min(1).max(255);

/** In a service's answer, where it may be a number. */
export const userId = z.union([identifier, z.int().transform(String)]);

/** Canvas leaves a variable that has no value as it is, such as `$Person.sourcedId`. */
const VARIABLE = /^\$[a-z]+(\.\w+)+$/i;

/** An LMS withholds a detail by leaving it out, or by sending null or nothing. */
export const detail = z
  .string()
  .nullish()
  .transform((text) => text?.trim().replace(VARIABLE, "") || null);

const common = z.object({
  sub: identifier,
  name: detail,
  email: detail,
  [CLAIM.version]: z.literal(VERSION),
  [CLAIM.deployment]: identifier,
  [CLAIM.roles]: z.array(z.string()),
  [CLAIM.context]: z.object({ id: identifier, title: detail, label: detail }),
  [CLAIM.lis]: z.object({ person_sourcedid: detail }).nullish(),
  [CLAIM.custom]: z.object({ canvas_roles: detail }).nullish().catch(null),
  [CLAIM.grades]: z.object({ lineitem: detail, lineitems: detail }).nullish(),
  [CLAIM.roster]: z.object({ context_memberships_url: detail }).nullish(),
});

const claimsSchema = z.discriminatedUnion(CLAIM.type, [
  common.extend({
    [CLAIM.type]: z.literal("LtiResourceLinkRequest"),
    [CLAIM.target]: z.url(),
    [CLAIM.resource]: z.object({ id: identifier }),
    [CLAIM.deepLinking]: z.null().optional(),
  }),
  common.extend({
    [CLAIM.type]: z.literal("LtiDeepLinkingRequest"),
    [CLAIM.target]: z.url().optional(),
    [CLAIM.deepLinking]: z.object({
      deep_link_return_url: z.url(),
      accept_types: z.array(z.string()).refine((types) => types.includes("ltiResourceLink")),
      accept_lineitem: z.boolean().nullish(),
      data: z.unknown().optional(),
    }),
  }),
]);

export function readMessage(payload: unknown): Message {
  const { data: claims, error } = claimsSchema.safeParse(payload);
  if (!claims) {
    const claim = error.issues[0]?.path.join(".").split("/").at(-1);
    throw new LaunchError(`The LMS's token has no "${claim}" that Gradeflux can use.`);
  }
  const roles = claims[CLAIM.roles];
  const role = roleIn(roles, claims[CLAIM.custom]?.canvas_roles ?? "");
  if (!role) throw new LaunchError("You are neither a student nor a teacher of this LMS course.");

  const { sub: subject, name, email, [CLAIM.context]: context } = claims;
  const sourcedId = claims[CLAIM.lis]?.person_sourcedid ?? null;
  const asked = claims[CLAIM.deepLinking];
  return {
    deployment: claims[CLAIM.deployment],
    context: context.id,
    title: context.title ?? context.label ?? context.id,
    person: { subject, role, name: name ?? email ?? subject, email, sourcedId },
    isLearner: isLearner(roles),
    isTestUser: isTestUser(roles),
    target: claims[CLAIM.target] ?? "",
    rosterUrl: claims[CLAIM.roster]?.context_memberships_url ?? null,
    columnsUrl: claims[CLAIM.grades]?.lineitems ?? null,
    columnUrl: claims[CLAIM.grades]?.lineitem ?? null,
    ...(asked && {
      picking: {
        returnUrl: asked.deep_link_return_url,
        takesColumn: asked.accept_lineitem ?? true,
        data: asked.data,
      },
    }),
  };
}
