import { isBlockedByMoodle } from "../../src/lti/address.js";
import { checkOffer, registerDynamically, type Offer } from "../../src/lti/dynamic-registration.js";
import type { Visit } from "../http/visit.js";
import { get, post } from "../route.js";
import { framed } from "./framed.js";

// The LMS's administrator has no account here. The ticket in the address is their authority.

export const REGISTER = "/lti/register";

function offerOf(visit: Visit): Offer {
  const sent = (name: string): string => visit.field(name) || visit.query(name);
  return {
    ticket: visit.param("ticket"),
    configurationUrl: sent("openid_configuration"),
    token: sent("registration_token"),
    sites: visit.field("sites"),
  };
}

async function ask(visit: Visit): Promise<void> {
  const offer = offerOf(visit);
  framed(visit, "lti/register", { offer, origin: (await checkOffer(visit, offer)).origin });
}

function refuse(visit: Visit): void {
  framed(visit, "lti/register", {});
}

async function register(visit: Visit): Promise<void> {
  const kind = await registerDynamically(visit, offerOf(visit));
  const mayBeBlocked = kind === "moodle" && isBlockedByMoodle(visit.siteUrl);
  framed(visit, "lti/registered", { kind, mayBeBlocked });
}

export const routes = [
  get(`${REGISTER}/:ticket`, "anyone", ask, { retry: refuse }),
  post(`${REGISTER}/:ticket`, "anyone", register, {
    retry: (visit) => ask(visit).catch(() => refuse(visit)),
    crossSite: true,
  }),
];
