import { z } from "zod";
import { InputError } from "../errors/input-error.js";
import { callLms, LmsError, readReply } from "./call.js";
import { Connection } from "./connection.js";
import { fetchColumns } from "./grades/columns.js";
import type { Link } from "./link.js";
import { SCOPE } from "./names.js";
import type { Platform } from "./platform.js";
import { fetchPeople } from "./roster.js";

export interface Finding {
  readonly name: string;
  readonly verdict: "works" | "fails" | "untried";
  readonly result: string;
  readonly remedy?: string;
}

const keySetSchema = z.object({ keys: z.array(z.object({ kty: z.string() })) });

const SERVICES = [
  {
    name: "Roster",
    address: "rosterUrl",
    remedy: "Ask the administrator to turn on Names and Role Provisioning for Gradeflux.",
    read: countPeople,
  },
  {
    name: "Columns",
    address: "columnsUrl",
    remedy:
      "Ask the administrator to turn on Assignment and Grade Services, with column management.",
    read: countColumns,
  },
] as const;

/** Makes the calls that launches and grades depend on. It changes nothing on either side. */
export async function testConnection(
  platform: Platform,
  link: Link | undefined,
  now: number,
): Promise<Finding[]> {
  const [keys, token] = await Promise.all([testKeySet(platform, now), testToken(platform, now)]);
  const services = SERVICES.map(async ({ name, address, remedy, read }): Promise<Finding> => {
    if (!link) return untried(name, "This course is not linked to it.", "Link it, and test again.");
    const url = link[address];
    if (!url) {
      const learn = "Then open an assignment from the LMS, which tells the address.";
      return untried(name, "The LMS has named no address for it.", `${remedy} ${learn}`);
    }
    return attempt(name, token.verdict === "works" ? remedy : "Mend the access token first.", () =>
      read(platform, url, now),
    );
  });
  return [keys, token, ...(await Promise.all(services))];
}

function testKeySet({ settings }: Platform, now: number): Promise<Finding> {
  const remedy = `Nobody can come in from the LMS until this server can read ${settings.keysUrl}. Check that address, and any firewall on the way.`;
  return attempt("The LMS's key set", remedy, async () => {
    const { keys } = readReply(await callLms(new URL(settings.keysUrl), {}, now), keySetSchema);
    const usable = keys.filter(({ kty }) => kty === "RSA").length;
    if (usable === 0) throw new LmsError("It holds no RSA key.");
    return `Keys that can sign a launch: ${usable}.`;
  });
}

function testToken(platform: Platform, now: number): Promise<Finding> {
  const remedy =
    "No grade can be sent. Check the client id, the token's address and audience, and that the tool is turned on and may send grades. The LMS must be able to fetch our key set, or hold the present key.";
  return attempt("Access token", remedy, async () => {
    await new Connection(platform, SCOPE.scores, () => now).token();
    return "The LMS knows our key, and gave a token for sending grades.";
  });
}

async function countPeople(platform: Platform, url: string, now: number): Promise<string> {
  const people = await fetchPeople(platform, url, now);
  const students = people.filter(({ role }) => role === "student");
  const having = (detail: "sourcedId" | "email"): number =>
    students.filter((student) => student[detail]).length;
  return `Listed as students: ${students.length}. With a student id: ${having("sourcedId")}. With an e-mail address: ${having("email")}.`;
}

async function countColumns(platform: Platform, url: string, now: number): Promise<string> {
  const columns = await fetchColumns(new Connection(platform, SCOPE.columns, () => now), url);
  return `Columns that Gradeflux may use: ${columns.length}.`;
}

function untried(name: string, result: string, remedy: string): Finding {
  return { name, verdict: "untried", result, remedy };
}

async function attempt(name: string, remedy: string, run: () => Promise<string>): Promise<Finding> {
  try {
    return { name, verdict: "works", result: await run() };
  } catch (error) {
    if (error instanceof LmsError) {
      const advice = error.answer.isOutage ? "The LMS seems to be down. Test again later." : remedy;
      return { name, verdict: "fails", result: error.message, remedy: advice };
    }
    if (!(error instanceof InputError)) throw error;
    return { name, verdict: "fails", result: error.problem, remedy: error.remedy };
  }
}
