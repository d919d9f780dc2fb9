import type { Generated } from "kysely";

export interface LtiTables {
  ltiPlatform: PlatformTable;
  /** A login that waits for its token. */
  ltiLogin: { state: string; nonce: string; platform: number; expiresAt: number };
  /** A verified token's claims, as JSON, kept while the person goes from page to page. */
  ltiLaunch: { hash: string; state: string; platform: number; claims: string; expiresAt: number };
  ltiLink: LinkTable;
  ltiMember: MemberTable;
  ltiColumn: ColumnTable;
  ltiGrade: GradeTable;
}

/** One registration with an LMS. Until the LMS has answered, the nullable columns are null. */
export interface PlatformTable {
  id: Generated<number>;
  /** Names it in addresses, and is its first key's id. */
  handle: string;
  kind: "canvas" | "moodle" | "brightspace" | "other";
  /** Who registered it. */
  account: number;
  /** JSON Web Key. */
  privateKey: string;
  /** The key that takes over once the LMS knows it. */
  nextKey: string | null;
  /** JSON: the public halves of earlier keys, and until when they are served. */
  oldKeys: string | null;
  issuer: string | null;
  clientId: string | null;
  /** JSON: addresses and deployments. */
  settings: string | null;
}

/** The LMS course that a course is linked to, and the rule for those who come from it. */
export interface LinkTable {
  course: number;
  platform: number;
  deployment: string;
  context: string;
  title: string;
  rosterUrl: string | null;
  columnsUrl: string | null;
  joinBy: "student-id" | "email" | "hand";
  newcomers: "wait" | "enrol";
  staff: "none" | "ta" | "same";
  /** The server that is sending this course's grades, and when its turn lapses. */
  sender: string | null;
  senderUntil: number;
}

/** A person in the LMS course. */
export interface MemberTable {
  id: Generated<number>;
  course: number;
  /** The LMS's own id for them. */
  subject: string;
  role: "student" | "ta" | "instructor";
  name: string;
  email: string | null;
  /** The institution's id for them, where the LMS tells it. */
  sourcedId: string | null;
  student: number | null;
  /** Once it is set, the rule leaves them be. */
  joinedBy: "student-id" | "email" | "hand" | "enrol" | "dismissed" | null;
  /** The account that was made for a member of staff. */
  account: number | null;
}

/** A column of the LMS's gradebook. */
export interface ColumnTable {
  id: Generated<number>;
  course: number;
  assignment: number;
  url: string;
  /** 1 where it was made from here, and belongs to no link in the LMS. */
  standsAlone: Generated<number>;
  /** When it was last read back, and why that failed. */
  comparedAt: number | null;
  unreadable: string | null;
  /** 1 while it gets no grades. Its cells are kept, so that stale ones are cleared if it resumes. */
  stopped: Generated<number>;
}

/** The outbox: what one cell of the LMS's gradebook should hold, and whether it does. */
export interface GradeTable {
  column: number;
  member: number;
  /** Stands for all that the score was worked out from. */
  basis: string;
  /** Null for an empty cell. */
  score: number | null;
  max: number;
  submittedAt: number | null;
  /** "differs" was accepted, and yet the LMS holds another grade. */
  state: "empty" | "waiting" | "sent" | "differs" | "refused";
  tries: number;
  dueAt: number;
  problem: string | null;
  /** The timestamp of the last score that may have arrived. */
  stampedAt: number | null;
  acceptedAt: number | null;
}
