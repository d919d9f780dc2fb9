// Puts into dist/vendor the little that Gradeflux uses of some large packages. Installed whole, they
// would take 180 MB and an install script.
import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";

const OUT = "dist/vendor";
const MATHJAX_PARTS = "src/document/math/mathjax-parts.ts";
const MATH_FONT = "@mathjax/mathjax-stix2-font";
const COMMON_JS = { bundle: true, minify: true, lineLimit: 200, platform: "node", format: "cjs" };

function copy(name, folder, paths) {
  for (const path of paths) {
    cpSync(`node_modules/${name}/${path}`, `${OUT}/${folder}/${basename(path)}`, {
      recursive: true,
    });
  }
}

function fonts() {
  const faces = ["400Regular", "400Regular_Italic", "600SemiBold", "600SemiBold_Italic"];
  const text = faces.map((face) => `${face}/STIXTwoText_${face}.ttf`);
  copy("@expo-google-fonts/stix-two-text", "stix", ["LICENSE_FONT", ...text]);
  copy("@expo-google-fonts/stix-two-math", "stix", ["400Regular/STIXTwoMath_400Regular.ttf"]);
  const dejavu = ["Serif", "Sans", "SansMono"].map((face) => `ttf/DejaVu${face}.ttf`);
  copy("dejavu-fonts-ttf", "dejavu", ["LICENSE", ...dejavu]);
}

/** The files of rarer glyphs load on demand, and look for their font in ../../svg.js. */
async function mathjax() {
  copy("@mathjax/src", "mathjax", ["LICENSE"]);
  await build({
    ...COMMON_JS,
    entryPoints: [MATHJAX_PARTS],
    outfile: `${OUT}/mathjax/svg.js`,
    alias: { "@mathjax/mathjax-newcm-font": MATH_FONT },
  });
  await build({
    ...COMMON_JS,
    entryPoints: [`node_modules/${MATH_FONT}/cjs/svg/dynamic/*.js`],
    outdir: `${OUT}/mathjax/svg/dynamic`,
    external: ["../../svg.js"],
  });
}

/** It has a binary for each of Linux, macOS and Windows, and finds them in ../prebuilds. */
async function sqlite() {
  copy("@photostructure/sqlite", "sqlite", ["LICENSE", "prebuilds"]);
  await build({
    ...COMMON_JS,
    entryPoints: ["node_modules/@photostructure/sqlite/dist/index.cjs"],
    outfile: `${OUT}/sqlite/dist/index.js`,
  });
}

const inputs = ["package-lock.json", "build/vendor.js", MATHJAX_PARTS].filter(existsSync);
const stamp = createHash("sha256")
  .update(inputs.map((file) => readFileSync(file)).join())
  .digest("hex");
const manifest = JSON.stringify({ type: "commonjs", stamp });
const file = `${OUT}/package.json`;
if (!existsSync(file) || readFileSync(file, "utf8") !== manifest) {
  rmSync(OUT, { recursive: true, force: true });
  fonts();
  await Promise.all([mathjax(), sqlite()]);
  writeFileSync(file, manifest);
}
