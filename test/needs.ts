import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { sweepsInFull } from "./sweep.js";

const { PATH = "", CHROMIUM, TEST_DATABASE_URL, REQUIRE_ALL_TESTS } = process.env;
// The headless shell has no windows to draw, and takes a seventh of the time to open a page.
const BROWSERS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];
const NOTO = "/usr/share/fonts/truetype/noto";

function program(...names: string[]) {
  const paths = names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return paths.find((path) => existsSync(path));
}

/** What some tests need besides Node: where it is, or nothing. Use it with `test.runIf`. */
export const found = {
  postgres: TEST_DATABASE_URL,
  chromium: CHROMIUM && existsSync(CHROMIUM) ? CHROMIUM : program(...BROWSERS),
  pdftotext: program("pdftotext"),
  qpdf: program("qpdf"),
  openssl: program("openssl"),
  prlimit: program("prlimit"),
  noto: existsSync(join(NOTO, "NotoSerifThai-Regular.ttf")) ? NOTO : undefined,
};

const WITHOUT: Record<keyof typeof found, string> = {
  postgres: "the tests on PostgreSQL: set TEST_DATABASE_URL",
  chromium: "the tests in a browser: put Chromium on PATH, or its path in CHROMIUM",
  pdftotext: "the tests that read a PDF's text: install poppler-utils",
  qpdf: "the tests of a PDF's structure: install qpdf",
  openssl: "the test of an untrusted certificate: install openssl",
  prlimit: "the tests of a full disk: they need prlimit, from Linux's util-linux",
  noto: "the tests of names in Hindi and Thai: install Debian's fonts-noto-core",
};

/** Vitest's global set-up. It ends a run by saying what was left out, or refuses to leave it out. */
export function setup() {
  const missing = Object.entries(WITHOUT).filter(([need]) => !found[need]);
  const list = missing.map(([, tests]) => `\n  ${tests}`).join("");
  if (list && REQUIRE_ALL_TESTS === "1")
    throw new Error(`REQUIRE_ALL_TESTS forbids leaving out:${list}`);
  return () => {
    if (list) console.warn(`Left out:${list}\n`);
    if (!sweepsInFull)
      console.warn("Long sweeps, and the tests in a browser, took a sample. SWEEPS=1 takes all.\n");
  };
}
