import { createPublicKey, randomUUID } from "node:crypto";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import express from "express";
import { createRemoteJWKSet, exportJWK, generateKeyPair, jwtVerify, SignJWT } from "jose";
import { onTestFinished } from "vitest";
import { mockRegistration } from "./mock-registration.js";
import { mockServices } from "./mock-services.js";

// The names are spelled out again here, so that a slip in the product's own is caught.
export const LTI = "https://purl.imsglobal.org/spec/lti/claim/";
export const DEEP = "https://purl.imsglobal.org/spec/lti-dl/claim/";
const ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership";
export const LEARNER = [`${ROLE}#Learner`];
export const TEACHER = [`${ROLE}#Instructor`];
export const ASSISTANT = [...TEACHER, `${ROLE}/Instructor#TeachingAssistant`];
export const TEST_STUDENT = [
  ...LEARNER,
  "http://purl.imsglobal.org/vocab/lti/system/person#TestUser",
];

export type Kind = "canvas" | "moodle" | "brightspace";

export interface User {
  id: string;
  roles: string[];
  name?: string;
  email?: string;
  sis?: string;
  status?: string;
  /** Moodle's TA: an instructor at a launch, and a learner on the roster. */
  nonEditing?: boolean;
  /** What Canvas puts for `$Canvas.membership.roles`. */
  enrolments?: string;
}

export interface Opening {
  user: User;
  /** The assignment that the link names. It has a column of the same id. */
  assignment?: string;
  column?: string;
  picking?: boolean;
  context?: string;
}

const key = await generateKeyPair("RS256");

export type MockLms = Awaited<ReturnType<typeof mockLms>>;

/** An LMS on loopback, under another host name than the tool's so that cookies are cross-site. */
export async function mockLms(kind: Kind, toolUrl: string, clock: { now: number }) {
  const app = express().use(express.urlencoded());
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const url = `http://localhost:${(server.address() as AddressInfo).port}`;
  const issuer = kind === "canvas" ? `${url}/issuer` : url;
  const tool = {
    clientId: "client-1",
    deployment: "7:abc",
    keysUrl: "",
    /** Pasted in place of the key set. */ pem: "",
    custom: {} as Record<string, string>,
  };
  const pending = new Map<string, Opening>();
  const picked: Record<string, unknown>[] = [];

  async function signedByTool(token: string, audience: string) {
    const keys = tool.pem
      ? () => createPublicKey(tool.pem)
      : createRemoteJWKSet(new URL(tool.keysUrl));
    const currentDate = new Date(clock.now);
    const checks = { issuer: tool.clientId, audience, currentDate, requiredClaims: ["iat", "exp"] };
    return (await jwtVerify(token, keys, checks)).payload;
  }
  const services = mockServices(app, { kind, url, clock, signedByTool });
  const registration = mockRegistration(app, { kind, url, issuer, tool });

  function targetOf({ picking, assignment }: Opening) {
    if (picking) return `${toolUrl}/lti/pick`;
    return `${toolUrl}/lti/launch${assignment ? `?assignment=${assignment}` : ""}`;
  }

  /** The fields that start a login. */
  function begin(opening: Opening) {
    const hint = randomUUID();
    pending.set(hint, opening);
    return {
      iss: issuer,
      client_id: tool.clientId,
      login_hint: opening.user.id,
      lti_message_hint: hint,
      target_link_uri: targetOf(opening),
    };
  }

  /** The claims that answer an authentication request. Like Moodle, it answers only once. */
  function authorise(query: Record<string, unknown>): Record<string, unknown> {
    const opening = pending.get(String(query.lti_message_hint));
    pending.delete(String(query.lti_message_hint));
    const required = {
      scope: "openid",
      response_type: "id_token",
      response_mode: "form_post",
      prompt: "none",
      client_id: tool.clientId,
      redirect_uri: `${toolUrl}/lti/launch`,
      login_hint: opening?.user.id,
    };
    if (!opening || Object.entries(required).some(([name, value]) => query[name] !== value)) {
      throw new Error("invalid_request");
    }
    return { ...claimsOf(opening), nonce: query.nonce };
  }

  function claimsOf(opening: Opening) {
    const { user, assignment, column = assignment, picking, context = "course-1" } = opening;
    const iat = Math.floor(clock.now / 1000);
    const settings = {
      deep_link_return_url: `${url}/picked`,
      accept_types: ["ltiResourceLink"],
      data: "kept by the LMS",
    };
    return {
      ...{ iss: issuer, aud: tool.clientId, iat, exp: iat + 60 },
      ...{ sub: user.id, name: user.name, email: user.email },
      [`${LTI}version`]: "1.3.0",
      [`${LTI}deployment_id`]: tool.deployment,
      [`${LTI}target_link_uri`]: targetOf(opening),
      [`${LTI}roles`]: user.roles,
      [`${LTI}context`]: { id: context, title: "ME 310 <i>Heat</i>" },
      [`${LTI}lis`]: {
        person_sourcedid: user.sis ?? (kind === "canvas" ? "$Person.sourcedId" : ""),
      },
      [`${LTI}custom`]: Object.fromEntries(
        Object.entries(tool.custom).map(([name, value]) => [
          name,
          (value === "$Canvas.membership.roles" && user.enrolments) || value,
        ]),
      ),
      [`${LTI}message_type`]: picking ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest",
      ...(picking
        ? { [`${DEEP}deep_linking_settings`]: settings }
        : { [`${LTI}resource_link`]: { id: "link-1" } }),
      ...services.claims(column),
    };
  }

  function sign(claims: object, privateKey = key.privateKey) {
    return new SignJWT({ ...claims })
      .setProtectedHeader({ alg: "RS256", kid: "k1" })
      .sign(privateKey);
  }

  app.get("/mod/lti/certs.php", async (_req, res) => {
    res.json({ keys: [{ ...(await exportJWK(key.publicKey)), kid: "k1", alg: "RS256" }] });
  });
  app.get("/mod/lti/auth.php", async (req, res) => {
    const fields = { state: req.query.state, id_token: await sign(authorise(req.query)) };
    res.send(page(autoPost(`${toolUrl}/lti/launch`, fields)));
  });
  app.get("/course", (req, res) => {
    const form = autoPost(
      `${toolUrl}/lti/login`,
      begin(JSON.parse(String(req.query.opening))),
      req.query.frame,
    );
    res.send(page(`<iframe name="tool" title="Tool" width="320" height="1100"></iframe>${form}`));
  });
  app.get("/admin", (req, res) => {
    const address = registration.open(String(req.query.link)).replaceAll("&", "&amp;");
    const listen = `onmessage = ({ data }) => { if (data.subject === "org.imsglobal.lti.close") document.body.innerText = "Closed" }`;
    res.send(
      page(
        `<iframe title="Tool" width="320" height="700" src="${address}"></iframe><script>${listen}</script>`,
      ),
    );
  });
  app.post("/picked", async (req, res) => {
    const claims = await signedByTool(req.body.JWT, issuer);
    const [item] = claims[`${DEEP}content_items`] as { lineItem?: { scoreMaximum: number } }[];
    const points = item?.lineItem?.scoreMaximum ?? 100;
    const tooOld = kind === "canvas" && claims.iat! < clock.now / 1000 - 300;
    const unsavable =
      kind === "moodle" && !(Number.isInteger(points) && points >= 1 && points <= 100);
    if (tooOld || unsavable) return void res.sendStatus(400);
    picked.push(claims);
    res.send(page("Added"));
  });

  /** The page of the LMS that opens the tool, in a frame or in the whole window. */
  function coursePage(opening: Opening, frame: "tool" | "_self") {
    return `${url}/course?${new URLSearchParams({ opening: JSON.stringify(opening), frame })}`;
  }
  return {
    ...services,
    registration,
    kind,
    url,
    issuer,
    tool,
    picked,
    begin,
    authorise,
    sign,
    coursePage,
  };
}

function page(body: string) {
  return `<!doctype html><html lang="en"><title>LMS</title><link rel="icon" href="data:,">${body}`;
}

function autoPost(action: string, fields: object, target: unknown = "_self") {
  const inputs = Object.entries(fields).map(
    ([name, value]) => `<input type="hidden" name="${name}" value="${value}">`,
  );
  const form = `<form method="post" action="${action}" target="${target}">${inputs.join("")}</form>`;
  return `${form}<script>document.forms[0].submit()</script>`;
}
