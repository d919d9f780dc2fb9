/** No 0, 1, I, L or O, which are misread. That leaves 31 characters, and 31 is prime. */
const ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";
const DIGITS = 8;
const LENGTH = 6;

/** A code such as `K7M-2QX`. It starts with a letter, so that no spreadsheet takes it for a number. */
export function paperCode(random: Uint8Array): string {
  const [first = 0, ...rest] = random.subarray(0, LENGTH - 1);
  const values = [
    DIGITS + (first % (ALPHABET.length - DIGITS)),
    ...rest.map((byte) => byte % ALPHABET.length),
  ];
  return spell([...values, checkValue(values)]);
}

/** The code as it is stored, or nothing where a character is wrong or two have changed places. */
export function readPaperCode(typed: string): string | undefined {
  const characters = typed
    .normalize("NFKC")
    .toUpperCase()
    .replaceAll(/[\s\p{Pd}]/gu, "");
  const values = [...characters].map((character) => ALPHABET.indexOf(character));
  if (values.length !== LENGTH || values.includes(-1)) return undefined;
  return values.at(-1) === checkValue(values.slice(0, -1)) ? spell(values) : undefined;
}

function checkValue(values: readonly number[]): number {
  return values.reduce((sum, value, place) => sum + value * (place + 1), 0) % ALPHABET.length;
}

function spell(values: readonly number[]): string {
  const text = values.map((value) => ALPHABET[value]).join("");
  return `${text.slice(0, LENGTH / 2)}-${text.slice(LENGTH / 2)}`;
}
