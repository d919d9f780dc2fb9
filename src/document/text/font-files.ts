import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, join } from "node:path";

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;

/** A file's name hints at how well it suits a text in serifs. The best hint comes first. */
const SUITING = [/(Serif(?!Display)|Naskh)[^-]*(-Regular|\.)/i, /Regular/i, /^[^-]*$/];

/** The files and folders that GRADEFLUX_FONT lists, as PATH lists its own. */
export function namedFontPaths(): string[] {
  const { GRADEFLUX_FONT = "" } = process.env;
  return existsSync(GRADEFLUX_FONT)
    ? [GRADEFLUX_FONT]
    : GRADEFLUX_FONT.split(delimiter).filter(Boolean);
}

/** Where a system keeps its own fonts and its user's. */
export function fontFolders(
  platform = process.platform,
  env = process.env,
  home = homedir(),
): string[] {
  if (platform === "win32") {
    const local = env.LOCALAPPDATA || join(home, "AppData", "Local");
    return [join(env.WINDIR || "C:\\Windows", "Fonts"), join(local, "Microsoft/Windows/Fonts")];
  }
  if (platform === "darwin")
    return ["/System/Library/Fonts", "/Library/Fonts", join(home, "Library/Fonts")];
  const shared = ["/usr/share", "/usr/local/share", ...(env.XDG_DATA_DIRS?.split(":") ?? [])];
  const data = [...shared.filter(Boolean), env.XDG_DATA_HOME || join(home, ".local/share")];
  return [...data.map((folder) => join(folder, "fonts")), join(home, ".fonts")];
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The fonts in some folders and below them, the likeliest first, always in the same order. */
export function fontFilesIn(folders: readonly string[]): string[] {
  const seen = new Set<string>();
  const walk = (path: string): string[] => {
    try {
      // Links may lead in a circle.
      const real = realpathSync(path);
      if (seen.has(real)) return [];
      seen.add(real);
      if (!isFolder(real)) return FONT_FILE.test(path) ? [path] : [];
      const names = readdirSync(path).sort();
      return names.flatMap((name) => walk(join(path, name)));
    } catch {
      // A folder that is not there, or not ours to read, has no fonts for us.
      return [];
    }
  };
  return folders.flatMap(walk).sort((one, other) => rank(one) - rank(other));
}

function rank(file: string): number {
  const place = SUITING.findIndex((hint) => hint.test(basename(file)));
  return place < 0 ? SUITING.length : place;
}
