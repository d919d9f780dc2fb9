/** What each kind of column is called, the surest name first. `*` is any that `ID_NUMBER` fits. */
const HEADINGS = {
  student_id: `student id, sis user id, org defined id, id number, sid, student number, student no,
    student nr, student id number, student id no, your student id, your student number, stud id,
    matriculation number, registration number, roll number, roll no, candidate number,
    university id, matrikelnummer, matrikelnr, id nummer, numero d identification,
    numero etudiant, numero de id, matricula, studentnummer, 学号, numero d etudiant, n etudiant,
    no etudiant, code etudiant, matricule, matricola, numero di matricola, numero de matricula,
    numero de cuenta, numero de estudiante, numero de aluno, numero usp, codice identificativo,
    opiskelijanumero, nr albumu, numer albumu, nr indeksu, numer indeksu, neptun kod, ogrenci no,
    ogrenci numarası, nim, npm, mssv, usn, prn, номер студента, номер зачетной книжки,
    номер зачетки, индивидуальный номер, αριθμος μητρωου, αεμ, מספר סטודנט, תעודת זהות, תז, الرقم الجامعي,
    رقم الطالب, شماره دانشجویی, รหัสนักศึกษา, รหัสนิสิต, 學號, 学籍番号, 学生番号, 학번, *, user id,
    uid, id`,
  login: `login, sis login id, login id, username, netid, anmeldename, benutzername,
    nom d utilisateur, nombre de usuario, gebruikersnaam, kullanıcı adı, логин`,
  email: `email, email address, student email, your email, mail, email adresse, adresse de courriel,
    adresse email, courriel, direccion de correo, direccion de correo electronico,
    correo electronico, correo, endereco de email, 邮箱, email id, university email, adresse mail,
    indirizzo email, emailadres, adres email, e post, e postadress, e postadresse, sahkoposti,
    e posta, e posta adresi, электронная почта, адрес электронной почты, почта, דואל, אימייל,
    البريد الإلكتروني, อีเมล, 电子邮件, メールアドレス, 이메일`,
  paper_code: "paper code, paper, paper id, exam code, code",
  name: `full name, student name, name, your name, student, nom complet, nombre completo, 姓名,
    name of student, name of the student, student s name, candidate name, name vorname,
    vorname nachname, nom prenom, nom et prenom, prenom nom, nombre y apellidos,
    apellidos y nombre, apellidos y nombres, nombre del alumno, alumno, estudiante, nome completo,
    aluno, cognome e nome, nome e cognome, naam, namn, navn, nimi, nev, imie i nazwisko,
    nazwisko i imie, ad soyad, adı soyadı, nama, ho va ten, фио, піб, ονοματεπωνυμο, שם מלא, שם,
    الاسم, اسم الطالب, ชื่อ นามสกุล, ชื่อ สกุล, 氏名, 名前, 이름, 성명`,
  first_name: `first name, given name, given names, forename, first, vorname, prenom, nombre,
    first names, forenames, legal first name, student first name, vornamen, prenoms, nombres,
    nombre s, primer nombre, nome, voornaam, fornamn, fornavn, etunimi, imie, jmeno, meno,
    keresztnev, prenume, vardas, ad, adı, имя, ім я, ονομα, שם פרטי, الاسم الأول, ชื่อ, 名`,
  middle_name: `middle name, middle names, middle, middle initial, segundo nombre, tussenvoegsel,
    voorvoegsel, отчество, по батькові`,
  last_name: `last name, surname, family name, last, nachname, nom de famille, nom, apellido s,
    apellidos, apellido, legal last name, student last name, familienname, apellido paterno,
    primer apellido, apellido 1, paterno, sobrenome, apelido, cognome, achternaam, efternamn,
    efternavn, etternavn, sukunimi, nazwisko, prijmeni, priezvisko, vezeteknev, nume, pavarde,
    soyad, soyadı, фамилия, прізвище, επωνυμο, שם משפחה, اسم العائلة, นามสกุล, 姓, 성`,
  second_last_name: "apellido materno, segundo apellido, apellido 2, materno, second last name",
  preferred_name: `preferred name, preferred first name, chosen name, known as, nickname, rufname,
    roepnaam`,
  section: `section, sections, groups, group, tutorial, gruppen, gruppe, groupes, grupos, groupe,
    grupo, seccion, turma, gruppo, gruppi, groep, groepen, grupa, grup, sube, группа, группы,
    lab section, tutorial group, 班级`,
  lms_id: "lms id, canvas id, canvas user id",
  timestamp: `timestamp, completion time, submission time, submitted at, submitted, time submitted,
    date submitted, zeitstempel, fertigstellungszeit, horodateur, heure de fin, marca temporal,
    hora de finalizacion, carimbo de data hora`,
  question: "question, question number, question no, q, problem, item",
  part: "part, part id, subquestion",
  answer: "typed, answer, response, student answer, value",
  unit: "unit, units, einheit, unite, unidad, unidades, unidade, unita, eenheid, enhet, birim, 单位",
};

export type Field = keyof typeof HEADINGS;
export const FIELDS = Object.keys(HEADINGS) as Field[];

/** Those that can say whose a row is, the surest first. */
export const KEY_FIELDS = ["student_id", "login", "email", "lms_id", "paper_code"] as const;

/** Those that tell of a student, and not of an answer. */
export const PERSON_FIELDS = FIELDS.slice(0, FIELDS.indexOf("timestamp"));

const LONGEST_HEADING = 200;
const ID_NUMBER =
  /^(student|university|univ)?(matr(ic(ulation)?|ikel)?|enroll?(ment)?|reg(n|d|istration|ister)?|adm(ission)?|roll|index|candidate|student|campus|banner)(no|nr|num|number|id|code)$|^matric$/;

const meanings = new Map(
  FIELDS.flatMap((field) =>
    HEADINGS[field]
      .split(",")
      .map((name, rank) => [headingKey(name) || "*", { field, rank }] as const),
  ),
);

/** Equal for all spellings of a heading: `E-Mail`, `email` and ` EMAIL: `. */
export function headingKey(heading: string): string {
  return heading
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("ı", "i")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function headingMeaning(heading: string): { field: Field; rank: number } | undefined {
  if (heading.length > LONGEST_HEADING) return undefined;
  const key = headingKey(
    heading
      .replace(/^(what is|(please )?enter) (your )?/i, "")
      .replace(/\s\(.*\)\W*$/, "")
      .replace(/(?<=\w\s*)#$/, "number"),
  );
  return meanings.get(key) ?? (ID_NUMBER.test(key) ? meanings.get("*") : undefined);
}

export function isKnownHeading(heading: string): boolean {
  return headingMeaning(heading) !== undefined;
}
