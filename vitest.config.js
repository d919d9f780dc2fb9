import { fileURLToPath, URL } from "node:url";
import { defineConfig } from "vitest/config";

const dist = fileURLToPath(new URL("dist", import.meta.url)).replaceAll("\\", "/");

export default defineConfig({
  // Tests name the source and are given its build, which Node runs as it is, and much faster.
  resolve: {
    alias: [{ find: /^(?:\.\.\/){2,}((?:src|server)\/.*\.js)$/, replacement: `${dist}/$1` }],
  },
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/needs.ts",
    server: { deps: { external: [/\/dist\//] } },
    // Files share their modules, browser and threads, so a test must put back any global that it sets.
    isolate: false,
    restoreMocks: true,
    // Some of the time goes in waiting for servers and browsers.
    maxWorkers: "150%",
    // Limits that only catch a hang: speed is measured by the benchmark.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
