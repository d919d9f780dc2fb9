// Markdown once it is read: the one model that is drawn both as HTML and as PDF.

export interface Style {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly code?: boolean;
  readonly href?: string;
}

export type Inline =
  | { readonly kind: "text"; readonly text: string; readonly style: Style }
  | { readonly kind: "math"; readonly tex: string; readonly display: boolean }
  | { readonly kind: "break" };

export interface ProseTable {
  readonly kind: "table";
  readonly align: readonly ("left" | "center" | "right")[];
  /** The first row is the heading. */
  readonly rows: readonly (readonly Inline[])[][];
}

export type Block =
  | { readonly kind: "paragraph" | "heading"; readonly content: readonly Inline[] }
  | { readonly kind: "display"; readonly tex: string }
  | { readonly kind: "code"; readonly text: string }
  | { readonly kind: "quote"; readonly blocks: readonly Block[] }
  /** A numbered list has a start. */
  | { readonly kind: "list"; readonly start?: number; readonly items: readonly Block[][] }
  | ProseTable;

export function plain(text: string, style: Style = {}): Inline {
  return { kind: "text", text, style };
}

export function restyled(content: readonly Inline[], style: Style): Inline[] {
  return content.map((inline) =>
    inline.kind === "text" ? plain(inline.text, { ...inline.style, ...style }) : inline,
  );
}
