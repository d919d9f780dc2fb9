import type { Generated } from "kysely";

export interface SecondLookTables {
  secondLook: SecondLookTable;
}

/** A student's request that staff look again at one part. It follows its variant through a merge. */
export interface SecondLookTable {
  id: Generated<number>;
  /** The numbers whose mark the student saw. */
  variant: number;
  part: string;
  /** The answer that counted when they asked. */
  typed: string;
  reason: string;
  askedAt: number;
  /** When it was answered or withdrawn. */
  settledAt: number | null;
  /** Null while it is open, and where it was withdrawn. So are the author and the points. */
  reply: string | null;
  author: string | null;
  pointsBefore: number | null;
  pointsAfter: number | null;
  /** When the student was first shown the reply. */
  readAt: number | null;
}
