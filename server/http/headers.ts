import type { RequestHandler, Response } from "express";
import helmet from "helmet";
import type { Site } from "../site.js";

const POLICY = {
  "default-src": "'none'",
  "script-src": "'self'",
  "style-src": "'self'",
  "img-src": "'self' data:",
  "font-src": "'self'",
  "connect-src": "'self'",
  "form-action": "'self'",
  "frame-ancestors": "'none'",
  "base-uri": "'none'",
};

type Policy = typeof POLICY & { "frame-src"?: string };

function policyText(policy: Policy): string {
  return Object.entries(policy)
    .map((directive) => directive.join(" "))
    .join("; ");
}

export function securityHeaders(site: Site): RequestHandler {
  const policy = policyText(POLICY);
  const others = helmet({
    contentSecurityPolicy: false,
    xFrameOptions: { action: "deny" },
    // A sign-in link must not leak to other sites, and our own forms need their Origin.
    referrerPolicy: { policy: "same-origin" },
    strictTransportSecurity: site.publicUrl?.startsWith("https:")
      ? { includeSubDomains: false }
      : false,
  });
  return (req, res, next) => {
    res.setHeader("Content-Security-Policy", policy);
    others(req, res, next);
  };
}

/** Replaces some directives for one response, such as a page that an LMS shows in a frame. */
export function changePolicy(res: Response, changes: Partial<Policy>): void {
  res.setHeader("Content-Security-Policy", policyText({ ...POLICY, ...changes }));
  if (changes["frame-ancestors"]) res.removeHeader("X-Frame-Options");
}
