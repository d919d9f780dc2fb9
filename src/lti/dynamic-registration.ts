import { z } from "zod";
import type { Course, Database } from "../course/course.js";
import type { Account } from "../course/people/access/accounts.js";
import { issueTicket, readTicket, useTicket } from "../course/people/access/tickets.js";
import { InputError } from "../errors/input-error.js";
import { insertTicket } from "../store/tickets.js";
import { secureUrl } from "./address.js";
import { callLms, readReply } from "./call.js";
import { detail, identifier } from "./message.js";
import { CONFIGURATION } from "./names.js";
import {
  getRegistration,
  removeRegistration,
  saveSettings,
  startRegistration,
  type Registration,
} from "./platform.js";
import { readSites, type PlatformKind, type Settings } from "./settings.js";
import { clientRegistration, toolAddresses } from "./tool-description.js";

/** Every Canvas claims this issuer, wherever it is served. */
const CANVAS_ISSUER = /^https:\/\/canvas\.(beta\.|test\.)?instructure\.com$/;
const CANVAS_HOST = /\.(instructure|canvaslms)\.com$/;

const KINDS = new Map<unknown, PlatformKind>([
  ["canvas", "canvas"],
  ["moodle", "moodle"],
  ["desire2learn", "brightspace"],
]);

const configurationSchema = z.object({
  issuer: z.string(),
  authorization_endpoint: z.string(),
  token_endpoint: z.string(),
  jwks_uri: z.string(),
  registration_endpoint: z.string(),
  authorization_server: detail,
  scopes_supported: z.array(z.string()).nullish(),
  [CONFIGURATION.platform]: z.object({ product_family_code: detail }).nullish(),
});

const answerSchema = z.object({
  client_id: identifier,
  deployment_id: detail,
  [CONFIGURATION.tool]: z.object({ deployment_id: detail }).nullish(),
});

type Configuration = z.infer<typeof configurationSchema>;

interface Here {
  readonly db: Database;
  readonly siteUrl: string;
  readonly now: number;
}

/** What the administrator's browser brings from the LMS. */
export interface Offer {
  /** From the link that an instructor made. */
  readonly ticket: string;
  readonly configurationUrl: string;
  /** The LMS's permission to register. Brightspace sends none. */
  readonly token: string;
  /** As typed: the LMS's further addresses. */
  readonly sites: string;
}

export function issueRegistrationTicket(course: Course, by: Account, now: number): Promise<string> {
  const ticket = { purpose: "lms-registration", course: course.id, account: by.id } as const;
  return issueTicket(course.db, ticket, now);
}

/** Gives where the LMS describes itself. It calls nobody, and leaves the link unused. */
export async function checkOffer({ db, now }: Here, offer: Offer): Promise<URL> {
  await readTicket(db, "lms-registration", offer.ticket, now);
  if (offer.configurationUrl) return secureUrl(offer.configurationUrl, "The LMS's configuration");
  throw new InputError(
    "This link is not opened by itself.",
    "The LMS's administrator pastes it into the LMS, as the address for dynamic registration.",
  );
}

/** The registration belongs to the instructor who made the link. A failure gives the link back. */
export async function registerDynamically(here: Here, offer: Offer): Promise<PlatformKind> {
  const { db, now } = here;
  const url = await checkOffer(here, offer);
  const sites = readSites(offer.sites);
  const ticket = await useTicket(db, "lms-registration", offer.ticket, now);
  let registration: Registration | undefined;
  try {
    const reply = await callLms(url, { headers: headersFor(offer) }, now);
    const lms = readReply(reply, configurationSchema);
    const endpoints = endpointsOf(lms, url);
    const kind = KINDS.get(lms[CONFIGURATION.platform]?.product_family_code) ?? "other";
    // Stored first, as the LMS may fetch our key set before it answers.
    const handle = await startRegistration(db, { id: ticket.account ?? 0 }, kind);
    registration = await getRegistration(db, { handle });
    await saveSettings(db, registration, {
      ...endpoints,
      ...(await askForClient(here, offer, lms, registration)),
      sites: [...new Set([...endpoints.sites, ...sites])],
      // Canvas names a bare host here, and takes its token address.
      audience: kind === "canvas" ? undefined : (lms.authorization_server ?? undefined),
    });
    return kind;
  } catch (error) {
    if (registration) await removeRegistration(db, registration);
    await insertTicket(db, ticket);
    throw error;
  }
}

/** Refuses a configuration that speaks for another site, or would send its token to one. */
function endpointsOf(lms: Configuration, source: URL): Omit<Settings, "clientId" | "deployments"> {
  const issuer = secureUrl(lms.issuer, "The LMS's issuer");
  const registrar = secureUrl(lms.registration_endpoint, "The LMS's registration address");
  const isCanvas = CANVAS_ISSUER.test(lms.issuer);
  const isHosted = isCanvas && CANVAS_HOST.test(source.hostname);
  for (const { origin } of [isCanvas ? [] : issuer, isHosted ? [] : registrar].flat()) {
    if (origin === source.origin) continue;
    throw new InputError(
      `The configuration at ${source.origin} speaks for ${origin}, which is another site.`,
      "If both are the LMS's own, register it by hand.",
    );
  }
  return {
    issuer: lms.issuer,
    authUrl: secureUrl(lms.authorization_endpoint, "The LMS's authentication address").href,
    tokenUrl: secureUrl(lms.token_endpoint, "The LMS's token address").href,
    keysUrl: secureUrl(lms.jwks_uri, "The address of the LMS's key set").href,
    sites: [`${registrar.origin}/`, `${source.origin}/`],
  };
}

async function askForClient(
  { siteUrl, now }: Here,
  offer: Offer,
  lms: Configuration,
  registration: Registration,
): Promise<Pick<Settings, "clientId" | "deployments">> {
  const addresses = toolAddresses(siteUrl, registration);
  const request = {
    method: "POST",
    headers: { ...headersFor(offer), "Content-Type": "application/json" },
    body: JSON.stringify(clientRegistration(addresses, registration.kind, lms.scopes_supported)),
  };
  const reply = await callLms(new URL(lms.registration_endpoint), request, now);
  const answer = readReply(reply, answerSchema);
  const deployment = answer[CONFIGURATION.tool]?.deployment_id ?? answer.deployment_id;
  return { clientId: answer.client_id, deployments: deployment ? [deployment] : [] };
}

function headersFor({ token }: Offer): Record<string, string> {
  return { Accept: "application/json", ...(token && { Authorization: `Bearer ${token}` }) };
}
