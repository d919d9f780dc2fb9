import iconv from "iconv-lite";

// A text file does not say which code page it is in. We try each, and ask of every word with a
// foreign letter whether some language that uses that code page could have it.

type WordTest = (word: string) => boolean;

/** Latin letters in a usual pattern of case, and not all of them accented. */
const LATIN = /^(?=\p{sc=Latin}+$)(?=.*[A-Za-z]|.$)(?:(?:Ma?c)?\p{Lu}?\p{Ll}+|\p{Lu}+)$/u;

/** A word takes its accented letters from one language, and has nothing that is `odd` in all. */
function latin(alphabets: readonly string[], odd: RegExp): WordTest {
  const languages = alphabets.map((letters) => new RegExp(`^[a-z${letters}]+$`));
  return (word) => {
    const lower = word.replaceAll("İ", "i").toLowerCase();
    return LATIN.test(word) && !odd.test(lower) && languages.some((each) => each.test(lower));
  };
}

function script(pattern: RegExp, odd?: RegExp): WordTest {
  return (word) => pattern.test(word) && !odd?.test(word);
}

const GERMAN = "äöüßé";
const isMainland = latin(
  [GERMAN, "àâçéèêëîïôùûüÿœ", "áéíóúñü", "áàâãçéêíóôõú", "àèéìíòóùúïç", "åäöæøéü"],
  /iæ$|[ai]è$|^è[^v]|è[aiou]|[ìù].|ñ[^aeiouáéíóú]|[õû]$|ã[^oes]|ç[^aouãõáóúe]|(?:ien|[iuûy]t)ë$/,
);
const isIcelandic = latin(["áéíóúýæöðþ"], /^ð|.þ[^oó]|^(?!.*(?:[áéíóúæ]|ð(?:u?r|[bjlmnsv])))/);
const WESTERN: WordTest = (word) => isMainland(word) || (/[ðþ]/i.test(word) && isIcelandic(word));
const TURKISH = latin(["çğıöşüâîû"], /(?:^|[^aeıioöuüâ])ğ/);
const CENTRAL = latin(
  [GERMAN, "ąćęłńóśźż", "áäčďéěíĺľňóôŕřšťúůýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"],
  /^[ąęěńů]/,
);
const BALTIC = latin(["ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"], /^[ąęų]/);
const CYRILLIC = script(
  /^[А-ЯЁІЇЄҐЎЈЉЊЋЂЏ]?[а-яёіїєґўјљњћђџ]+$|^[А-ЯЁІЇЄҐЎЈЉЊЋЂЏ]+$/,
  /^[ъыь]|[бвгджзклмнпрстфхцчшщ]й|^[^аеёиоуыэюяіїєър]{3,}$/i,
);

/** The likeliest first. */
const CODE_PAGES: readonly (readonly [string, WordTest])[] = [
  ["windows-1252", WESTERN],
  ["windows-1254", TURKISH],
  ["windows-1250", CENTRAL],
  ["windows-1257", BALTIC],
  ["iso-8859-2", CENTRAL],
  // Five Hebrew letters have a form of their own at the end of a word.
  ["windows-1255", script(/^[א-ת׳״]+$/, /[ךםןףץ].|..[כמנ]$/)],
  ["windows-1251", CYRILLIC],
  ["windows-1253", script(/^[Ά-Ω]?[ΐά-ώ]+$|^[Ά-Ϋ]+$/, /ς.|σ$/)],
  ["windows-1256", script(/^[ء-يپچژکگٹڈڑںھہے]+$/, /[ةى]..|^[ةىئؤء]/)],
  ["macintosh", WESTERN],
  ["cp850", WESTERN],
  ["shift_jis", script(/^[\p{sc=Han}ぁ-ヿ]+$/u)],
  ["euc-kr", script(/^[가-힣]+$/)],
  ["gb18030", script(/^\p{sc=Han}+$/u)],
  ["big5", script(/^\p{sc=Han}+$/u)],
  // Pairs of bytes often pass for Thai, whose words of odd length do not pass for pairs.
  [
    "windows-874",
    script(/^(?:[เ-ไ]?[ก-ฮ][\u0E31\u0E34-\u0E39\u0E47]?[\u0E48-\u0E4C]?[ะาำ]{0,2})+$/),
  ],
];

/** Signs that belong in answers and prose, and so say nothing against a code page. */
const ORDINARY_SIGNS =
  /(?<![a-z]{2})[²³](?![a-z]{2})|(?<![a-z])[°º](?=[CFKR]|\W|$)|[µ·×±’–\u00A0]/g;

export function likeliestCodePage(sample: Buffer): string {
  let best = { encoding: "windows-1252", share: 0 };
  for (const [encoding, isWord] of CODE_PAGES) {
    const words = foreignWords(iconv.decode(sample, encoding));
    const share = words.length ? words.filter(isWord).length / words.length : 1;
    // One odd word must not unseat a likelier code page.
    if (share > best.share + 0.1) best = { encoding, share };
  }
  return best.encoding;
}

export function foreignWords(text: string): string[] {
  const words = text.replace(ORDINARY_SIGNS, " ").split(/[\s!-@[-`{-~]+/);
  return [...new Set(words.filter((word) => /[^ -~]/.test(word)))];
}
