import { NotFoundError } from "../../../errors/refusals.js";
import type { TicketTable as Ticket } from "../../../store/access-schema.js";
import { deleteTicket, insertTicket, selectTicket } from "../../../store/tickets.js";
import type { Database } from "../../course.js";
import { hashSecret, newToken } from "./secrets.js";

type Purpose = Ticket["purpose"];

const DAY = 86_400_000;

const KINDS: Record<Purpose, { readonly days: number; readonly remedy: string }> = {
  setup: { days: 7, remedy: "If there is no account yet, restart the server for a new one." },
  invitation: { days: 7, remedy: "Ask the instructor for a new one." },
  recovery: {
    days: 1,
    remedy: "Ask an instructor of your course, or whoever runs the server, for a new one.",
  },
  lms: { days: 1, remedy: "Make a new one on the course's LMS page." },
  "lms-registration": { days: 7, remedy: "Ask the instructor for a new one." },
};

/** Gives the token for a link that works once. */
export async function issueTicket(
  db: Database,
  ticket: Pick<Ticket, "purpose"> & Partial<Pick<Ticket, "account" | "issuer" | "course" | "role">>,
  now: number,
): Promise<string> {
  const token = newToken();
  const expiresAt = now + KINDS[ticket.purpose].days * DAY;
  await insertTicket(db, { ...ticket, hash: hashSecret(token), expiresAt });
  return token;
}

/** Leaves the ticket unused: a mail scanner opens every link before its reader does. */
export async function readTicket(
  db: Database,
  purpose: Purpose,
  token: string,
  now: number,
): Promise<Ticket> {
  return valid(await selectTicket(db, hashSecret(token)), purpose, now);
}

/** Call it in the transaction that does the ticket's work, so that a failure gives it back. */
export async function useTicket(
  db: Database,
  purpose: Purpose,
  token: string,
  now: number,
): Promise<Ticket> {
  return valid(await deleteTicket(db, hashSecret(token)), purpose, now);
}

function valid(ticket: Ticket | undefined, purpose: Purpose, now: number): Ticket {
  if (ticket?.purpose === purpose && ticket.expiresAt > now) return ticket;
  throw new NotFoundError(`This link has been used or has expired. ${KINDS[purpose].remedy}`);
}
