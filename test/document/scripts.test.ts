import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, afterEach, describe, expect, it, vi } from "vitest";
import { vocabulary } from "../../server/pages/vocabulary.js";
import { paragraph } from "../../src/document/layout/paragraph.js";
import { readInline } from "../../src/document/markdown.js";
import { paperPages } from "../../src/document/pages/paper-pages.js";
import { slipPages } from "../../src/document/pages/slips.js";
import { renderPdf, renderSlips } from "../../src/document/pdf/render.js";
import { openFont } from "../../src/document/text/faces.js";
import { fontWith } from "../../src/document/text/find-font.js";
import { fontFilesIn, fontFolders } from "../../src/document/text/font-files.js";
import { shape } from "../../src/document/text/shape.js";
import { found } from "../needs.js";
import { pageTexts } from "./read-pdf.js";
import { samplePaper } from "./sample-paper.js";

const named = (name) => samplePaper({ student: { id: "17", name }, questions: [] });
const slips = (...names) => ({
  course: "ME 320",
  size: "A4" as const,
  slips: names.map((name, i) => ({ name, studentId: `${17 + i}`, code: "C", link: "" })),
});
const glyphs = (text) => shape(text, "regular").flatMap((run) => run.glyphs);

/** What stands on a page from left to right, with $ for a piece of a formula. */
function printed(item) {
  if (item.kind === "group") return item.items.map(printed).join("");
  if (item.kind === "math") return "$";
  return (item.runs ?? []).flatMap((run) => run.glyphs.map(({ text }) => text)).join("");
}

/** A word as it stands when it is read from the right. */
const r = (word) => [...word].reverse().join("");

describe("right to left", () => {
  // Each is in the order in which Chromium draws the name inside <bdi>.
  it.each([
    ["כהן, דוד", `${r("דוד")} ,${r("כהן")}`],
    ["דוד בן-גוריון", `${r("גוריון")}-${r("בן")} ${r("דוד")}`],
    ["לוי ג'ורג'", `'${r("ורג")}'ג ${r("לוי")}`],
    ["حسن, محمد", `${r("محمد")} ,${r("حسن")}`],
    ["دانيال (Dan) علي 3", `3 ${r("علي")} (Dan) ${r("دانيال")}`],
    ["David (דודו) Cohen-לוי", `David (${r("דודו")}) Cohen-${r("לוי")}`],
    ["שרה [ב] 12-34", `12-34 [ב] ${r("שרה")}`],
  ])("prints %s in its order, before the id", (name, order) => {
    for (const page of paperPages(named(name))) expect(printed(page[0])).toContain(`${order} 17`);
    expect(printed(slipPages(slips(name))[0][0])).toContain(`${order} (17)`);
  });

  it("joins Persian letters, but not across a non-joiner", () => {
    const ids = (text) => glyphs(text).map(({ id }) => id);
    expect(ids("حسن\u200cزاده")).toEqual([...ids("زاده"), ...ids("حسن")]);
    expect(ids("حسنزاده")).not.toEqual(ids("حسن\u200cزاده"));
  });

  it("breaks a paragraph in the order of reading, and turns each line round", () => {
    const lines = (text, width) =>
      paragraph(readInline(text), { x: 0, width, size: 10 }).map(({ items }) => printed(items[0]));
    expect(lines("אחת שתיים שלוש ארבע.", 65)).toEqual([r("אחת שתיים"), r("שלוש ארבע.")]);
    expect(lines("קיר $L$ עשוי (Cu, pure).", 400)).toEqual([
      `.(Cu, pure) ${r("עשוי")} $ ${r("קיר")}`,
    ]);
    expect(lines("Ask בן-גוריון, or me.", 400)).toEqual([`Ask ${r("בן-גוריון")}, or me.`]);
  });

  it("is isolated on a web page, and stays text", () => {
    expect(String(vocabulary.showName("<b>לוי"))).toBe("<bdi>&lt;b&gt;לוי</bdi>");
    expect(vocabulary.showName("<b>Lee")).toBe("<b>Lee");
  });
});

it("names each student on the slips whose letters no font has", { timeout: 60_000 }, async () => {
  const onWarning = vi.fn();
  await renderSlips(slips("Ann", "B\u{10FFF0}"), { onWarning });
  expect(onWarning).toHaveBeenCalledExactlyOnceWith(
    expect.stringMatching(/B\u{10FFF0} \(18\): no font has \u{10FFF0}.*Install a font/u),
  );
});

it("knows where each system keeps fonts", () => {
  expect(fontFolders("darwin", {}, "/u")).toContain(join("/u/Library/Fonts"));
  expect(fontFolders("linux", { XDG_DATA_HOME: "/d" }, "/u")).toEqual(
    ["/usr/share/fonts", "/usr/local/share/fonts", "/d/fonts", "/u/.fonts"].map((at) => join(at)),
  );
  expect(fontFolders("win32", { WINDIR: "D:/Win", LOCALAPPDATA: "D:/me" }, "/u")).toEqual([
    join("D:/Win/Fonts"),
    join("D:/me/Microsoft/Windows/Fonts"),
  ]);
});

describe.runIf(found.noto)("other fonts", { timeout: 60_000 }, () => {
  const root = mkdtempSync(join(tmpdir(), "gradeflux-fonts-"));
  afterAll(() => rmSync(root, { recursive: true }));
  afterEach(() => void vi.unstubAllEnvs());

  const noto = (name) => readFileSync(join(found.noto!, `NotoSerif${name}.ttf`));
  const tablesOf = (font) => Array.from({ length: font.readUInt16BE(4) }, (_, i) => 12 + 16 * i);
  const startOf = (font, tag) =>
    font.readUInt32BE(tablesOf(font).find((at) => font.toString("latin1", at, at + 4) === tag) + 8);

  function folderOf(files) {
    const folder = mkdtempSync(join(root, "f"));
    for (const name in files) writeFileSync(join(folder, name), files[name]);
    return folder;
  }

  function collection(one, other) {
    const header = Buffer.from("ttcf\0\x01\0\0\0\0\0\x02\0\0\0\0\0\0\0\0", "latin1");
    [one, other].forEach((font, i) => {
      const start = header.length + i * one.length;
      header.writeUInt32BE(start, 12 + 4 * i);
      for (const at of tablesOf(font))
        font.writeUInt32BE(font.readUInt32BE(at + 8) + start, at + 8);
    });
    return Buffer.concat([header, one, other]);
  }

  it.runIf(found.pdftotext).each(["प्रिया शर्मा", "ศักดิ์สิทธิ์ ใจดี", "கௌரி", "সৌমিত্র"])(
    "prints %s with an installed one, so that it can be searched for",
    async (name) => {
      const onWarning = vi.fn();
      expect(pageTexts(await renderPdf(named(name), { onWarning }))[0]).toContain(name);
      expect(onWarning).not.toHaveBeenCalled();
    },
  );

  it("shapes by each script's rules", () => {
    expect(glyphs("कि").map(({ text }) => text)).toEqual(["ि", "क"]);
    expect(glyphs("क्ष")).toHaveLength(1);
    // Our own font has all of this Urdu word but its last letter, which must still join.
    expect(shape("عائشہ", "regular")).toMatchObject([{ missing: "" }]);
    // Adlam lies above U+FFFF, and runs from the right.
    expect(glyphs("𞤀 𞤄").map(({ text }) => text)).toEqual(["𞤄", " ", "𞤀"]);
  });

  it("takes several files and folders from GRADEFLUX_FONT, and each font of a collection", () => {
    const file = join(folderOf({ "a.ttf": noto("Tamil-Regular") }), "a.ttf");
    const folder = folderOf({ "b.TTC": collection(noto("Lao-Regular"), noto("Thai-Regular")) });
    vi.stubEnv("GRADEFLUX_FONT", [file, folder].join(delimiter));
    expect(fontWith(["கௌரி"], "regular")).toBe(file);
    const thai = fontWith(["ใจดี"], "regular")!;
    expect(thai).toContain(folder);
    expect(openFont(thai).postscriptName).toBe("NotoSerifThai-Regular");
  });

  it("passes over fonts that are damaged, forbid embedding or are bold", () => {
    const [restricted, noOutlines] = [noto("Thai-Regular"), noto("Thai-Regular")];
    restricted.writeUInt16BE(2, startOf(restricted, "OS/2") + 8);
    noOutlines.write("gone", noOutlines.indexOf("glyf"));
    const folder = folderOf({
      "a.ttf": "no font",
      "b.ttf": noto("Thai-Regular").subarray(0, 3000),
      "c.ttf": restricted,
      "d.ttf": noOutlines,
      "e.ttf": noto("Thai-Bold"),
      "f.ttf": noto("Thai-Regular"),
    });
    vi.stubEnv("GRADEFLUX_FONT", folder);
    expect(fontWith(["ใจดี"], "regular")).toBe(join(folder, "f.ttf"));
  });

  it("refuses a named font that is not there, but only once a letter is missing", () => {
    vi.stubEnv("GRADEFLUX_FONT", join(root, "none.ttf"));
    expect(fontWith(["Иванов"], "regular")).toBeDefined();
    expect(() => fontWith(["ใจดี"], "regular")).toThrow(/cannot read the font .*none\.ttf/);
  });

  it("looks into folders below, and follows a link only once", () => {
    const folder = folderOf({ "notes.txt": "" });
    mkdirSync(join(folder, "sub"));
    writeFileSync(join(folder, "sub/a.otf"), "");
    symlinkSync(folder, join(folder, "sub/up"));
    expect(fontFilesIn([folder, join(root, "none")])).toEqual([join(folder, "sub/a.otf")]);
  });
});
