import { randomUUID } from "node:crypto";
import express, { type Express, type RequestHandler } from "express";
import type { JWTPayload } from "jose";
import type { Kind, User } from "./mock-lms.js";

const SPEC = "https://purl.imsglobal.org/spec/";
const CANVAS = "https://canvas.instructure.com/lti/submission";
const PAGE_SIZE = 50;
export const BRIGHTSPACE_AUDIENCE = "https://api.brightspace.com/auth/token";

interface Setting {
  kind: Kind;
  url: string;
  clock: { now: number };
  signedByTool(token: string, audience: string): Promise<JWTPayload>;
}

interface Score {
  userId: string;
  timestamp: string;
  scoreGiven?: number;
  scoreMaximum?: number;
  gradingProgress: string;
  submission?: { submittedAt: string };
  [CANVAS]?: { new_submission?: boolean };
}

interface Cell {
  grade: string | null;
  at: number;
  attempts: number;
  submittedAt?: string;
}

/** Tokens, the roster and the gradebook, with the rules that Canvas and Moodle apply. */
export function mockServices(app: Express, { kind, url, clock, signedByTool }: Setting) {
  const query = kind === "moodle" ? "?type_id=3" : "";
  const columnUrl = (id: string) => `${url}/columns/${id}${query}`;
  const tokens = new Map<string, string[]>();
  const assertions = new Set<unknown>();
  const state = {
    roster: [] as User[],
    columns: [] as { id: string; resourceId: string; scoreMaximum: number }[],
    /** By "column user". */
    cells: new Map<string, Cell>(),
    /** The status of each score that was posted. */
    answers: [] as number[],
    requests: [] as string[],
    /** The ids of columns, or the names of cells, that are locked in Moodle. */
    locked: new Set<string>(),
    /** By cell: the percentage that a teacher typed in Moodle, which no score replaces. */
    overrides: new Map<string, number>(),
    /** Moodle's outgoing filter keeps it from the tool's key set. */
    blocksKeySet: false,
    published: true,
    allowedAttempts: 1,
    /** Answers in place of the roster and the gradebook. */
    intercept: undefined as RequestHandler | undefined,
    /** Takes a score, and hangs up without saying so. */
    losesReplies: false,
  };

  app.use((req, _res, next) => {
    state.requests.push(req.path);
    next();
  });
  app.post("/mod/lti/token.php", async (req, res) => {
    const { grant_type, client_assertion_type, client_assertion, scope } = req.body;
    if (state.blocksKeySet) return void res.sendStatus(404);
    const audience = kind === "brightspace" ? BRIGHTSPACE_AUDIENCE : url + req.path;
    const claims = await signedByTool(client_assertion, audience).catch(() => undefined);
    const valid =
      grant_type === "client_credentials" &&
      client_assertion_type === "urn:ietf:params:oauth:client-assertion-type:jwt-bearer" &&
      claims?.jti &&
      claims.sub === claims.iss &&
      !assertions.has(claims.jti);
    if (!valid) return void res.status(400).json({ error_description: "invalid client" });
    assertions.add(claims.jti);
    const token = randomUUID();
    tokens.set(`Bearer ${token}`, scope.split(" "));
    res.json({ access_token: token, token_type: "Bearer", expires_in: 3600 });
  });

  const needs =
    (scope: string): RequestHandler =>
    (req, res, next) => {
      if (!tokens.get(req.get("Authorization") ?? "")?.includes(SPEC + scope)) res.sendStatus(401);
      else if (state.intercept) state.intercept(req, res, next);
      else next();
    };

  app.get("/roster", needs("lti-nrps/scope/contextmembership.readonly"), (req, res) => {
    if (req.get("Accept") !== "application/vnd.ims.lti-nrps.v2.membershipcontainer+json") {
      return void res.sendStatus(406);
    }
    const from = Number(req.query.from ?? 0);
    const to = kind === "canvas" ? from + PAGE_SIZE : Infinity;
    const next = to < state.roster.length ? { next: `${url}/roster?from=${to}` } : {};
    const members = state.roster.slice(from, to).map((user) => ({
      ...{
        user_id: user.id,
        lis_person_sourcedid: user.sis,
        email: user.email,
        status: user.status,
      },
      ...(kind === "moodle" ? asMoodleLists(user) : { name: user.name, roles: user.roles }),
    }));
    res.links({ first: `${url}/roster`, ...next }).json({ members });
  });

  const body = (type: string) => express.json({ type: `application/vnd.ims.lis.${type}+json` });
  const columns = needs("lti-ags/scope/lineitem");
  app.get("/columns", columns, (_req, res) => void res.json(state.columns));
  app.post("/columns", columns, body("v2.lineitem"), (req, res) => {
    state.columns.push({ ...req.body, id: columnUrl(req.body.resourceId) });
    res.status(201).json(state.columns.at(-1));
  });

  app.post("/columns/:id/scores", needs("lti-ags/scope/score"), body("v1.score"), (req, res) => {
    const score: Score = req.body;
    const name = `${req.params.id} ${score.userId}`;
    if (state.locked.has(String(req.params.id)) || state.locked.has(name)) {
      state.answers.push(500);
      return void res.status(500).json({ status: 500, reason: "Internal Server Error" });
    }
    const cell = state.cells.get(name) ?? { grade: null, at: 0, attempts: 0 };
    const [status, message] =
      kind === "canvas"
        ? canvasVerdict(score, cell)
        : moodleVerdict(score, cell, req.query.type_id);
    state.answers.push(status);
    if (status === 200) state.cells.set(name, withScore(cell, score));
    if (state.losesReplies) res.destroy();
    else res.status(status).json({ errors: { message } });
  });

  app.get("/columns/:id/results", needs("lti-ags/scope/result.readonly"), (req, res) => {
    const cells = [...state.cells].filter(([name]) => name.startsWith(`${req.params.id} `));
    const results = cells.map(([name, { grade }]) => {
      const [score, max] = grade?.split("/").map(Number) ?? [];
      const percent =
        state.overrides.get(name) ?? (grade && Number(((100 * score) / max).toFixed(5)));
      return {
        userId: name.split(" ")[1],
        ...(percent !== null && { resultScore: percent, resultMaximum: 100 }),
      };
    });
    res.json(results);
  });

  const isNew = (score: Score) => score[CANVAS]?.new_submission !== false;

  function canvasVerdict(score: Score, cell: Cell): [number, string?] {
    if (!state.published) return [422, "This assignment is still unpublished"];
    if (!(Date.parse(score.timestamp) >= cell.at)) return [400, "before last updated timestamp"];
    if (score.scoreGiven !== undefined && !(score.scoreMaximum! > 0)) return [422, "No maximum"];
    if (Date.parse(score.submission?.submittedAt ?? "") > clock.now + 60_000)
      return [400, "Future"];
    if (isNew(score) && cell.attempts >= state.allowedAttempts) {
      return [422, "The maximum number of allowed attempts has been reached for this submission"];
    }
    return [200];
  }

  function moodleVerdict(score: Score, cell: Cell, type: unknown): [number, string?] {
    if (kind === "moodle" && type !== "3") return [400, "No type_id"];
    const isTeacher = state.roster.some(
      ({ id, roles }) => id === score.userId && !roles[0].endsWith("Learner"),
    );
    if (isTeacher) return [400, `Incorrect score received${JSON.stringify(score)}`];
    const second = (ms: number) => Math.floor(ms / 1000);
    const later = second(Date.parse(score.timestamp)) > second(cell.at);
    return later ? [200] : [409, "Refusing score with an earlier timestamp"];
  }

  function withScore(cell: Cell, score: Score): Cell {
    const graded = score.gradingProgress === "FullyGraded" && score.scoreGiven !== undefined;
    return {
      grade: graded ? `${score.scoreGiven}/${score.scoreMaximum ?? 1}` : null,
      at: Date.parse(score.timestamp),
      attempts: cell.attempts + Number(isNew(score)),
      submittedAt: isNew(score) ? (score.submission?.submittedAt ?? "now") : cell.submittedAt,
    };
  }

  const claims = (column?: string) => ({
    [`${SPEC}lti-nrps/claim/namesroleservice`]: { context_memberships_url: `${url}/roster` },
    [`${SPEC}lti-ags/claim/endpoint`]: {
      lineitems: `${url}/columns${query}`,
      lineitem: column && columnUrl(column),
    },
  });
  const grade = (column: string, user: User) => state.cells.get(`${column} ${user.id}`)?.grade;
  return { state, claims, grade };
}

function asMoodleLists({ name, roles, nonEditing }: User) {
  return {
    name: name?.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    roles: nonEditing ? ["Learner"] : roles.map((role) => role.split("#")[1]),
  };
}
