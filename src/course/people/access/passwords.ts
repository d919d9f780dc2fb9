import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { InputError } from "../../../errors/input-error.js";

interface Cost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

/** One of the equivalent settings in OWASP's Password Storage Cheat Sheet; it takes 32 MB. */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };
const SHORTEST = 10;

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return new Promise((resolve, reject) => {
    scrypt(password.normalize("NFKC"), salt, 32, options, (error, key) => {
      if (error) reject(error);
      else resolve(key);
    });
  });
}

/** The cost is stored with the hash, so that it can rise without locking anyone out. */
export async function hashPassword(password: string): Promise<string> {
  if (password.length < SHORTEST) {
    throw new InputError("The password is too short.", `Use at least ${SHORTEST} characters.`);
  }
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ["scrypt", COST.N, COST.r, COST.p, salt.toString("hex"), key.toString("hex")].join("$");
}

/** It takes just as long for an unknown account, so that timing does not reveal who has one. */
export async function passwordMatches(password: string, hash?: string | null): Promise<boolean> {
  const [, N, r, p, salt = "", key] = hash?.split("$") ?? [];
  const cost = key ? { N: Number(N), r: Number(r), p: Number(p) } : COST;
  const derived = await derive(password, Buffer.from(salt, "hex"), cost);
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, "hex"));
}
