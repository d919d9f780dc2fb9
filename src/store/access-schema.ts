import type { Generated } from "kysely";

export type Role = "instructor" | "ta";

/** Who may enter. No secret is kept here, only its hash. */
export interface AccessTables {
  account: AccountTable;
  staffRole: { account: number; course: number; role: Role };
  /** A revoked code stays, so that a file of codes can be told from another course's. */
  accessCode: { hash: string; student: number; issuedAt: number; revokedAt: number | null };
  session: { hash: string; account: number | null; student: number | null; expiresAt: number };
  ticket: TicketTable;
  throttle: { key: string; tries: number; expiresAt: number };
}

export interface AccountTable {
  id: Generated<number>;
  /** In lower case. */
  email: string;
  name: string;
  /** Null for someone who only enters by another way, such as from an LMS. */
  passwordHash: string | null;
  createdAt: number;
}

/** A link that works once. */
export interface TicketTable {
  hash: string;
  purpose: "setup" | "invitation" | "recovery" | "lms" | "lms-registration";
  /** Who invited, or whose password is recovered. */
  account: number | null;
  /** The instructor who made a recovery link. Null where the command line did. */
  issuer: number | null;
  course: number | null;
  role: Role | null;
  expiresAt: number;
}
