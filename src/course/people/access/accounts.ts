import { InputError } from "../../../errors/input-error.js";
import { insertAccount, selectAccount, updatePassword } from "../../../store/accounts.js";
import { deleteSessionsOf } from "../../../store/sessions.js";
import { deleteTickets } from "../../../store/tickets.js";
import type { Database } from "../../course.js";
import { hashPassword, passwordMatches } from "./passwords.js";
import { countTry, forgiveTry, THROTTLE_MINUTES, ThrottledError, type Caller } from "./throttle.js";

export interface Account {
  readonly id: number;
  readonly name: string;
  readonly email: string;
}

export interface Credentials {
  readonly email: string;
  readonly password: string;
}

const LONGEST = 200;

function plainEmail(typed: string): string {
  return typed.trim().toLowerCase();
}

export function withoutSecrets({ id, name, email }: Account): Account {
  return { id, name, email };
}

/** The name under which this account appears in the audit log. */
export function authorName({ name, email }: Account): string {
  return `${name} (${email})`;
}

export async function findAccount(db: Database, email: string): Promise<Account | undefined> {
  const row = await selectAccount(db, plainEmail(email));
  return row && withoutSecrets(row);
}

/** It takes the password's hash, which is too slow to work out inside a transaction. */
export async function createAccount(
  db: Database,
  details: { readonly name: string; readonly email: string; readonly passwordHash?: string },
  now: number,
): Promise<Account> {
  const name = details.name.trim();
  const email = plainEmail(details.email);
  if (name === "" || name.length > LONGEST) {
    throw new InputError("Your name is needed.", `Give it in up to ${LONGEST} characters.`);
  }
  if (email.length > LONGEST || !/^[^\s@]+@[^\s@]+$/.test(email)) {
    throw new InputError("That is not an e-mail address.", "Write it as name@example.edu.");
  }
  const { passwordHash } = details;
  const row = await insertAccount(db, { name, email, passwordHash, createdAt: now });
  if (!row) throw new InputError(`${email} already has an account.`, "Sign in with it.");
  return withoutSecrets(row);
}

/** The limit for one network address is lower, so that one guesser cannot lock an account for all. */
export async function checkPassword(
  db: Database,
  { email, password }: Credentials,
  { address, now }: Caller,
): Promise<Account> {
  const limits = [
    { key: ["password", plainEmail(email), address], tries: 10 },
    { key: ["password from", address], tries: 300 },
    { key: ["password of", plainEmail(email)], tries: 100 },
  ];
  if (!(await countTry(db, limits, now))) {
    throw new ThrottledError(`Too many wrong passwords. Try again in ${THROTTLE_MINUTES} minutes.`);
  }
  const row = await selectAccount(db, plainEmail(email));
  if (!(await passwordMatches(password, row?.passwordHash)) || !row) {
    throw new InputError("The e-mail address or the password is not right.");
  }
  await forgiveTry(db, limits);
  return withoutSecrets(row);
}

export async function changePassword(
  db: Database,
  account: Account,
  { current, password }: { readonly current: string; readonly password: string },
  caller: Caller,
): Promise<void> {
  await checkPassword(db, { email: account.email, password: current }, caller);
  const hash = await hashPassword(password);
  await db.transaction().execute((db) => replacePassword(db, account.id, hash));
}

/** Also ends every session that was started with the old password. */
export async function replacePassword(db: Database, account: number, hash: string): Promise<void> {
  await updatePassword(db, account, hash);
  await deleteSessionsOf(db, { account });
  await deleteTickets(db, { purpose: "recovery", account });
}
