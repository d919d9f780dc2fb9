declare module "unicode-properties" {
  /** Such as "Devanagari"; "Common" or "Inherited" for what several scripts share. */
  export function getScript(codePoint: number): string;
}
