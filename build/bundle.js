// The last step of `npm run build`: the browser's scripts, and the commands that must start quickly.
import { readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

await build({
  entryPoints: ["templates/scripts/*.ts"],
  outdir: "dist/browser",
  bundle: true,
  minify: true,
  target: "es2020",
});

// These commands would take longer to open their hundreds of modules than to do their work, so a
// bundle takes the place of each. It holds our own code and these packages.
const COMMANDS = ["mark", "show", "grade", "generate"];
const PACKAGES = ["@xmldom/xmldom", "fflate", "handlebars", "kysely", "seedrandom", "yaml", "zod"];

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
rmSync("dist/src/cli/commands/chunks", { recursive: true, force: true });
await build({
  entryPoints: COMMANDS.map((name) => `src/cli/commands/${name}.ts`),
  outdir: "dist/src/cli/commands",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  minify: true,
  // A crash then quotes a short line, and not the whole file.
  lineLimit: 200,
  platform: "node",
  format: "esm",
  external: Object.keys(dependencies).filter((name) => !PACKAGES.includes(name)),
  // A question's text is only ever parsed.
  alias: { handlebars: "handlebars/dist/cjs/handlebars/compiler/base.js" },
  // The CommonJS packages load Node's own modules with it.
  banner: {
    js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
  },
});
