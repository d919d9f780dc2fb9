import { dirname, join } from "node:path";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
// The package names itself, so this holds for the source, the build and an installed copy.
const root = dirname(require.resolve("gradeflux/package.json"));

/** The path of something that ships with Gradeflux, such as `question-bank`. */
export function packagePath(...names: string[]): string {
  return join(root, ...names);
}

/** The path of a file that `build/vendor.js` took from another package. */
export function vendorPath(name: string): string {
  return packagePath("dist", "vendor", name);
}

export function loadVendored(name: string): unknown {
  return require(vendorPath(name));
}
