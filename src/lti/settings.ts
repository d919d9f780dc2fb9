import { InputError } from "../errors/input-error.js";
import type { PlatformRow } from "../store/lti-platforms.js";
import { secureUrl } from "./address.js";

export type PlatformKind = PlatformRow["kind"];

const ENDPOINTS = {
  issuer: "The issuer",
  authUrl: "The authentication address",
  tokenUrl: "The token address",
  keysUrl: "The key set's address",
};

const BRIGHTSPACE = {
  tokenUrl: "https://auth.brightspace.com/core/connect/token",
  audience: "https://api.brightspace.com/auth/token",
};

type Endpoints = Readonly<Record<keyof typeof ENDPOINTS, string>>;

/** What the LMS's administrator hands back. */
export interface Settings extends Endpoints {
  readonly clientId: string;
  /** Empty for any deployment. A course is still linked to one, and only with a link code. */
  readonly deployments: readonly string[];
  /** Whom a request for a token is addressed to, if not the token's address. */
  readonly audience?: string;
  /** Where people reach the LMS. Hosted Canvas serves rosters and grades there, not at its issuer. */
  readonly sites: readonly string[];
}

/** Reads a form. An endpoint that is left empty is the usual one for this kind of LMS. */
export function readSettings(kind: PlatformKind, typed: (name: string) => string): Settings {
  const sites = readSites(typed("sites"));
  const clientId = typed("clientId").trim();
  const deployments = words(typed("deployments"));
  if (!sites[0] || !clientId || (deployments.length === 0 && !typed("anyDeployment"))) {
    throw new InputError("The LMS's address, the client id and a deployment id are all needed.");
  }
  if (deployments.length > 0 && typed("anyDeployment")) {
    throw new InputError("Give deployment ids, or take any deployment, but not both.");
  }
  const usual = usualEndpoints(kind, sites[0].replace(/\/$/, ""));
  const endpoint = (name: keyof Endpoints): string => {
    const text = typed(name).trim() || usual?.[name];
    if (!text) throw new InputError(`${ENDPOINTS[name]} is needed.`);
    secureUrl(text, ENDPOINTS[name]);
    // As it was typed: an issuer is compared letter for letter.
    return text;
  };
  return {
    sites,
    clientId,
    deployments,
    issuer: endpoint("issuer"),
    authUrl: endpoint("authUrl"),
    tokenUrl: endpoint("tokenUrl"),
    keysUrl: endpoint("keysUrl"),
    audience:
      typed("audience").trim() || (kind === "brightspace" ? BRIGHTSPACE.audience : undefined),
  };
}

export function readSites(typed: string): string[] {
  return words(typed).map((site) => secureUrl(site, "The LMS's address").href);
}

/** Brightspace is known by its token address too, as it may be registered as another LMS. */
export function audienceOf({ audience, tokenUrl }: Settings): string {
  return audience ?? (tokenUrl === BRIGHTSPACE.tokenUrl ? BRIGHTSPACE.audience : tokenUrl);
}

/** Whether two registrations trust the same signer. */
export function sameSigner(one: Settings, other: Settings): boolean {
  const names = ["clientId", "issuer", "authUrl", "tokenUrl", "keysUrl"] as const;
  return names.every((name) => one[name] === other[name]);
}

/** The only places that are sent a token, or that may frame a course's pages. */
export function originsOf({ sites, tokenUrl }: Settings): string[] {
  return [...new Set([...sites, tokenUrl].map((address) => new URL(address).origin))];
}

/** An address that the LMS has named, if it is the LMS's own. */
export function ownUrl(settings: Settings, address: string): URL {
  const url = secureUrl(address, "An address from the LMS");
  if (originsOf(settings).includes(url.origin)) return url;
  throw new InputError(
    `The LMS points to ${url.origin}, which is not one of its registered addresses.`,
    "If it is the LMS's own, add it to the registration.",
  );
}

function usualEndpoints(kind: PlatformKind, site: string): Endpoints | undefined {
  if (kind === "other") return undefined;
  if (kind === "moodle") {
    return {
      issuer: site,
      authUrl: `${site}/mod/lti/auth.php`,
      tokenUrl: `${site}/mod/lti/token.php`,
      keysUrl: `${site}/mod/lti/certs.php`,
    };
  }
  if (kind === "brightspace") {
    return {
      issuer: site,
      authUrl: `${site}/d2l/lti/authenticate`,
      tokenUrl: BRIGHTSPACE.tokenUrl,
      keysUrl: `${site}/d2l/.well-known/jwks`,
    };
  }
  const stage = /\.(beta\.|test\.)instructure\.com$/.exec(site)?.[1] ?? "";
  return {
    issuer: `https://canvas.${stage}instructure.com`,
    authUrl: `https://sso.${stage}canvaslms.com/api/lti/authorize_redirect`,
    tokenUrl: `https://sso.${stage}canvaslms.com/login/oauth2/token`,
    keysUrl: `https://sso.${stage}canvaslms.com/api/lti/security/jwks`,
  };
}

function words(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}
