import { join } from "node:path";
import type { Command } from "commander";
import type { Course } from "../../course/course.js";
import {
  claimDemoFolder,
  DEMO_CODES,
  SAMPLE_PEOPLE,
  sampleCourse,
} from "../../course/demo/sample-course.js";
import { writeCodeFile } from "../../course/people/access/code-file.js";
import type { IssuedCode } from "../../course/people/access/codes.js";
import { commandLineAct, withData } from "../course-options.js";
import { example } from "../example.js";
import { DEFAULT_PORT, LOOPBACK, portNumber, serveUntilStopped } from "../server-options.js";

interface Options {
  readonly port?: number;
  readonly data: string;
}

export function define(command: Command): void {
  command
    .description("serve a sample course with a simulated class, on this computer only")
    .option("--port <n>", `the port (default: ${DEFAULT_PORT}, or else any free one)`, portNumber)
    .option("--data <dir>", "the demo's own folder", "gradeflux-demo")
    .action(demo);
  example(command, "gradeflux demo --port 8080");
}

async function demo({ port, data }: Options): Promise<void> {
  const { startServer, stderrLog } = await import("../../../server/start.js");
  const { demoEntry } = await import("../../../server/access/demo-routes.js");
  claimDemoFolder(data);
  await withData({ data }, async (db) => {
    const course = await sampleCourse(db, Date.now());
    const start = (port: number): ReturnType<typeof startServer> =>
      startServer({
        db,
        location: { folder: data },
        host: LOOPBACK,
        port,
        log: stderrLog("warn"),
        extraRoutes: demoEntry(course),
      });
    const server = await (port === undefined
      ? start(DEFAULT_PORT).catch(() => start(0))
      : start(port));
    const own = await studentCode(course, data, server.url).catch(async (error: unknown) => {
      await server.stop();
      throw error;
    });
    await serveUntilStopped(server, () => console.log(welcome(server.url, data, own)));
  });
}

async function studentCode(
  course: Course,
  folder: string,
  url: string,
): Promise<IssuedCode | undefined> {
  const { issued, kept } = await writeCodeFile(
    course,
    join(folder, DEMO_CODES),
    url,
    commandLineAct(),
  );
  const codes = [...kept, ...issued];
  return codes.find(({ student }) => student.studentId === SAMPLE_PEOPLE.studentId) ?? codes[0];
}

function welcome(url: string, folder: string, own?: IssuedCode): string {
  return [
    `The Gradeflux demo is at ${url}`,
    "",
    `  Instructor  ${url}/demo/instructor`,
    `  TA          ${url}/demo/ta`,
    `  Student     ${url}/demo/student`,
    ...(own ? [`              or sign in with the code ${own.code}`] : []),
    "",
    `The class and its work are simulated. All is kept in ${folder}: delete that to start afresh.`,
    "Ctrl-C stops the demo.",
  ].join("\n");
}
