const pairs = (text: string): Map<string, string> =>
  new Map(text.split(/\s+/).map((pair) => pair.split("=") as [string, string]));

/** By their order in the alphabet. The last only looks like a c. */
const PART_LETTERS = pairs("а=a б=b в=c г=d д=e с=c");
const PREFIXES = pairs("Г=G М=M к=k д=d с=c м=m мк=µ н=n п=p");
const SYMBOLS = pairs(`м=m г=g с=s А=A К=K моль=mol Вт=W Дж=J Н=N Па=Pa В=V Ом=ohm Гц=Hz Ф=F Гн=H
  Кл=C Тл=T л=L ч=h мин=min рад=rad бар=bar °С=°C`);

/** "б) loss" as "b) loss". */
export function withLatinPart(text: string): string {
  return text.replace(
    /^\p{sc=Cyrillic}(?![\p{L}\p{N}])/u,
    (letter) => PART_LETTERS.get(letter.toLowerCase()) ?? letter,
  );
}

/** "кВт/м²" as "kW/m²". */
export function withLatinSymbols(unit: string): string {
  return unit.replace(/°?\p{sc=Cyrillic}+/gu, (word) => {
    const prefixed = [...PREFIXES].flatMap(([prefix, latin]) => {
      const symbol = word.startsWith(prefix) && SYMBOLS.get(word.slice(prefix.length));
      return symbol ? latin + symbol : [];
    });
    return SYMBOLS.get(word) ?? prefixed[0] ?? word;
  });
}
