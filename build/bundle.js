// The last step of `npm run build`: the browser's scripts, and the commands.
import { rmSync } from "node:fs";
import { build } from "esbuild";

await build({
  entryPoints: ["templates/scripts/*.ts"],
  outdir: "dist/browser",
  bundle: true,
  minify: true,
  target: "es2020",
});

// A command would take longer to open its hundreds of modules than to do its work. These packages
// stay outside the bundle, as they look for files of their own, or must be one copy with one that does.
const OUTSIDE = ["fontkit", "pdfkit", "pg", "piscina", "unicode-properties"];

/** A question's text is only ever parsed, so it needs none of the rest of Handlebars. */
const parserAlone = {
  name: "parser-alone",
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^handlebars$/ }, ({ importer, kind, resolveDir }) =>
      /[\\/]src[\\/]question[\\/]/.test(importer)
        ? resolve("handlebars/dist/cjs/handlebars/compiler/base.js", { kind, resolveDir })
        : undefined,
    );
  },
};

rmSync("dist/commands", { recursive: true, force: true });
await build({
  entryPoints: ["src/cli/commands/*.ts"],
  outdir: "dist/commands",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  minify: true,
  // A crash then quotes a short line, and not the whole file.
  lineLimit: 200,
  platform: "node",
  format: "esm",
  external: OUTSIDE,
  plugins: [parserAlone],
  // The CommonJS packages load Node's own modules with it.
  banner: {
    js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);',
  },
});
