import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const engine = ["errors", "solver", "quantity", "formula", "question", "marking"];
const folders = [...engine, "document", "exchange", "store", "course", "lti", "cli", "server"];

const nodeGlobals = Object.getOwnPropertyNames(globalThis);

/** The folders that each one may import, besides itself and `errors`. docs/architecture.md says why. */
const mayImport = {
  errors: [],
  solver: [],
  quantity: [],
  formula: ["solver", "quantity"],
  question: ["solver", "quantity", "formula"],
  marking: ["solver", "quantity", "formula", "question"],
  document: ["solver", "quantity", "formula", "question"],
  exchange: [...engine, "document"],
  store: [],
  course: [...engine, "document", "exchange", "store"],
  lti: [...engine, "document", "exchange", "store", "course"],
  cli: [...engine, "document", "exchange", "course", "lti", "server"],
  server: [...engine, "document", "exchange", "course", "lti"],
};

function importDirections([folder, allowed]) {
  const barred = folders.filter((other) => ![folder, "errors", ...allowed].includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(${barred.join("|")})/`,
      message: `${folder} may import: ${allowed.join(", ") || "nothing of ours"}.`,
      allowTypeImports: folder === "store",
    },
  ];
  if (engine.includes(folder)) {
    patterns.push({ regex: "^node:", message: "The engine uses no clock, disk or network." });
  }
  return {
    files: [folder === "server" ? "server/**" : `src/${folder}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "test/fixtures"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.ts", "server/**/*.ts", "templates/scripts/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      eqeqeq: "error",
    },
  },
  {
    files: ["test/bench/**"],
    languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, "readonly"])) },
  },
  Object.entries(mayImport).map(importDirections),
  {
    files: engine.map((folder) => `src/${folder}/**`),
    rules: { "no-restricted-globals": ["error", "Date", "fetch", "performance", "process"] },
  },
);
