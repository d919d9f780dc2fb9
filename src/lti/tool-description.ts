import { CONFIGURATION, PATH, SCOPE } from "./names.js";
import type { Registration } from "./platform.js";

export type ToolAddresses = Record<keyof typeof PATH, string>;

const NAME = "Gradeflux";
const DESCRIPTION = "Homework and exams with each student's own numbers";
const CANVAS = "https://canvas.instructure.com/lti";
const CANVAS_FIELDS = { canvas_roles: "$Canvas.membership.roles" };

/** What any LMS's administrator asks for. */
export function toolAddresses(siteUrl: string, { handle }: Registration): ToolAddresses {
  return {
    login: siteUrl + PATH.login,
    launch: siteUrl + PATH.launch,
    pick: siteUrl + PATH.pick,
    keys: `${siteUrl}${PATH.keys}/${handle}`,
  };
}

/** The JSON of a Canvas developer key. */
export function canvasKey({ login, launch, pick, keys }: ToolAddresses): object {
  const picking = { message_type: "LtiDeepLinkingRequest", target_link_uri: pick };
  const opening = { message_type: "LtiResourceLinkRequest", target_link_uri: launch };
  const placements = [
    { placement: "assignment_selection", ...picking },
    { placement: "link_selection", ...picking },
    { placement: "course_navigation", ...opening, windowTarget: "_blank", default: "disabled" },
  ];
  return {
    title: NAME,
    description: DESCRIPTION,
    oidc_initiation_url: login,
    target_link_uri: launch,
    public_jwk_url: keys,
    scopes: Object.values(SCOPE),
    custom_fields: CANVAS_FIELDS,
    extensions: [
      {
        platform: "canvas.instructure.com",
        domain: new URL(launch).host,
        privacy_level: "public",
        settings: { text: NAME, placements },
      },
    ],
  };
}

/** What a dynamic registration asks for. `offered` are the scopes that the LMS says it has. */
export function clientRegistration(
  { login, launch, pick, keys }: ToolAddresses,
  kind: Registration["kind"],
  offered?: readonly string[] | null,
): object {
  const picking = { type: "LtiDeepLinkingRequest", target_link_uri: pick, label: NAME };
  const forCanvas = {
    messages: [{ ...picking, placements: ["assignment_selection", "link_selection"] }],
    custom_parameters: CANVAS_FIELDS,
    [`${CANVAS}/privacy_level`]: "public",
  };
  return {
    application_type: "web",
    response_types: ["id_token"],
    grant_types: ["implicit", "client_credentials"],
    token_endpoint_auth_method: "private_key_jwt",
    client_name: NAME,
    initiate_login_uri: login,
    redirect_uris: [launch],
    jwks_uri: keys,
    scope: Object.values(SCOPE)
      .filter((scope) => offered?.includes(scope) ?? true)
      .join(" "),
    [CONFIGURATION.tool]: {
      domain: new URL(launch).host,
      description: DESCRIPTION,
      target_link_uri: launch,
      claims: ["iss", "sub", "name", "given_name", "family_name", "email"],
      messages: [{ ...picking, placements: ["ContentArea"] }],
      ...(kind === "canvas" && forCanvas),
    },
  };
}
