const SPEC = "https://purl.imsglobal.org/spec";

export const VERSION = "1.3.0";

export const CLAIM = {
  type: `${SPEC}/lti/claim/message_type`,
  version: `${SPEC}/lti/claim/version`,
  deployment: `${SPEC}/lti/claim/deployment_id`,
  target: `${SPEC}/lti/claim/target_link_uri`,
  resource: `${SPEC}/lti/claim/resource_link`,
  roles: `${SPEC}/lti/claim/roles`,
  context: `${SPEC}/lti/claim/context`,
  lis: `${SPEC}/lti/claim/lis`,
  custom: `${SPEC}/lti/claim/custom`,
  deepLinking: `${SPEC}/lti-dl/claim/deep_linking_settings`,
  items: `${SPEC}/lti-dl/claim/content_items`,
  data: `${SPEC}/lti-dl/claim/data`,
  grades: `${SPEC}/lti-ags/claim/endpoint`,
  roster: `${SPEC}/lti-nrps/claim/namesroleservice`,
} as const;

export const SCOPE = {
  scores: `${SPEC}/lti-ags/scope/score`,
  columns: `${SPEC}/lti-ags/scope/lineitem`,
  results: `${SPEC}/lti-ags/scope/result.readonly`,
  roster: `${SPEC}/lti-nrps/scope/contextmembership.readonly`,
} as const;

/** What each side says of itself in a dynamic registration. */
export const CONFIGURATION = {
  platform: `${SPEC}/lti-platform-configuration`,
  tool: `${SPEC}/lti-tool-configuration`,
} as const;

/** Ours, as the LMS is told them. They are kept in its courses, and can never change. */
export const PATH = {
  login: "/lti/login",
  launch: "/lti/launch",
  pick: "/lti/pick",
  keys: "/lti/keys",
} as const;
