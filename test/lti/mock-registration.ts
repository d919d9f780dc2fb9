import express, { type Express } from "express";
import type { Kind } from "./mock-lms.js";
import { BRIGHTSPACE_AUDIENCE } from "./mock-services.js";

export const TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
const PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration";
const REQUIRED = ["initiate_login_uri", "redirect_uris", "client_name", "jwks_uri", "scope", TOOL];

interface Setting {
  kind: Kind;
  url: string;
  issuer: string;
  tool: { clientId: string; deployment: string; keysUrl: string; custom: Record<string, string> };
}

/** Dynamic registration. Brightspace sends no token, and only Moodle names the deployment. */
export function mockRegistration(app: Express, { kind, url, issuer, tool }: Setting) {
  const token = kind === "brightspace" ? undefined : "leave-to-register";
  const bearer = token && `Bearer ${token}`;
  const received: Record<string, unknown>[] = [];
  const configuration: Record<string, unknown> = {
    issuer,
    authorization_endpoint: `${url}/mod/lti/auth.php`,
    token_endpoint: `${url}/mod/lti/token.php`,
    jwks_uri: `${url}/mod/lti/certs.php`,
    registration_endpoint: `${url}/registrations`,
    authorization_server: {
      canvas: "localhost",
      brightspace: BRIGHTSPACE_AUDIENCE,
      moodle: undefined,
    }[kind],
    [PLATFORM]: { product_family_code: kind === "brightspace" ? "desire2learn" : kind },
  };

  app.get("/openid-configuration", (req, res) => {
    if (kind === "canvas" && req.get("Authorization") !== bearer) res.sendStatus(401);
    else res.json(configuration);
  });
  app.post("/registrations", express.json(), (req, res) => {
    if (req.get("Authorization") !== bearer) return void res.sendStatus(401);
    const { body } = req;
    const valid =
      REQUIRED.every((name) => body[name]) &&
      ["domain", "target_link_uri", "messages", "claims"].every((name) => body[TOOL][name]) &&
      body.application_type === "web" &&
      body.token_endpoint_auth_method === "private_key_jwt" &&
      body.response_types.includes("id_token") &&
      ["implicit", "client_credentials"].every((grant) => body.grant_types.includes(grant));
    if (!valid) return void res.status(400).json({ error: "invalid_client_metadata" });

    received.push(body);
    Object.assign(tool, { keysUrl: body.jwks_uri, custom: body[TOOL].custom_parameters ?? {} });
    const deployment_id = kind === "moodle" ? tool.deployment : undefined;
    res.json({ ...body, client_id: tool.clientId, [TOOL]: { ...body[TOOL], deployment_id } });
  });

  const fields = {
    openid_configuration: `${url}/openid-configuration`,
    ...(token && { registration_token: token }),
  };
  /** Where the LMS sends the administrator who has pasted a tool's link. */
  const open = (link: string) => `${link}?${new URLSearchParams(fields)}`;
  return { configuration, received, fields, open };
}
