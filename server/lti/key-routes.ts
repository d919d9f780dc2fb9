import type { Database } from "../../src/course/course.js";
import type { Registration } from "../../src/lti/platform.js";
import {
  discardNextKey,
  oldKeysOf,
  rotateKey,
  useNextKey,
  withdrawOldKeys,
} from "../../src/lti/rotation.js";
import { publicPem } from "../../src/lti/signing.js";
import { toolAddresses } from "../../src/lti/tool-description.js";
import { get, post, type Route, type VisitBy } from "../route.js";
import { ownRegistration, PLATFORMS, registrationPath } from "./platform-routes.js";

type InstructorVisit = VisitBy<"instructor">;

const KEY = `${PLATFORMS}/:handle/key`;

interface KeyPage {
  readonly path: string;
  readonly keySetUrl: string;
  readonly pem: string;
  readonly nextPem?: string;
  readonly oldUntil?: number;
}

async function keyPage(visit: InstructorVisit): Promise<void> {
  const registration = await ownRegistration(visit);
  const { handle, nextKey } = registration;
  visit.page("lti/key", {
    path: registrationPath(visit, handle),
    keySetUrl: toolAddresses(visit.siteUrl, registration).keys,
    pem: publicPem(registration),
    nextPem: nextKey ? publicPem({ handle, privateKey: nextKey }) : undefined,
    oldUntil: oldKeysOf(registration, visit.now)[0]?.until,
  } satisfies KeyPage);
}

function keyAction(
  name: string,
  notice: string,
  change: (db: Database, registration: Registration, now: number) => Promise<void>,
): Route {
  const handle = async (visit: InstructorVisit): Promise<void> => {
    const registration = await ownRegistration(visit);
    await change(visit.db, registration, visit.now);
    visit.redirect(`${registrationPath(visit, registration.handle)}/key`, notice);
  };
  return post(`${KEY}/${name}`, "instructor", handle, { retry: keyPage });
}

export const routes = [
  get(KEY, "instructor", keyPage),
  keyAction("rotate", "The new key signs from now on.", rotateKey),
  keyAction("force", "The new key signs from now on. Test the connection.", useNextKey),
  keyAction("discard", "The new key is discarded.", discardNextKey),
  keyAction("withdraw", "The old keys are no longer in the key set.", withdrawOldKeys),
];
