package stringent.roster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a column can hold, and the headings that people and their systems give it. */
enum ColumnKind {
    USERNAME(
            "username",
            "the username",
            "username, user name, login, login name, login id, SIS login id, netid, uniqname, uni,"
                    + " Benutzername, Anmeldename, Benutzerkennung, nom d'utilisateur, nombre de usuario,"
                    + " usuario, nome utente, nome de usuário, gebruikersnaam, användarnamn, логин,"
                    + " 用户名, 账号, 帐号, 登录名, 帳號, ユーザー名, 아이디",
            "user, user id, account, handle, identifiant"),
    ID(
            "id",
            "the student id",
            "student id, student number, student no, student nr, student id number, id number, SIS user"
                    + " id, OrgDefinedId, sid, roll number, roll no, matriculation number, matric no,"
                    + " registration number, Matrikelnummer, Matrikelnr, ID-Nummer, numéro d'identification,"
                    + " numéro étudiant, número de id, matrícula, matricola, studentnummer, 学号, 學號,"
                    + " 学生学号, 学工号, 学籍号, 学籍番号, 학번, student/staff id, codice identificativo,"
                    + " número de identificação, индивидуальный номер",
            "id, uid, 工号"),
    EMAIL(
            "email",
            "the email address",
            "email, email address, mail, mail address, email id, student email, E-Mail-Adresse,"
                    + " courriel, adresse de courriel, adresse e-mail, correo, correo electrónico, dirección"
                    + " de correo, e-mailadres, e-post, почта, 邮箱, 电子邮件, 电子邮箱, 电子邮件地址, 電子郵件,"
                    + " メール, メールアドレス, 이메일, indirizzo email, endereço de email, adreça electrònica,"
                    + " dirección email, адрес электронной почты",
            ""),
    NAME(
            "name",
            "the full name",
            "name, full name, student name, display name, real name, nom complet, nombre completo, naam,"
                    + " Vollständiger Name, nome completo, полное имя, namn, ФИО, 姓名, 学生姓名, 氏名, 名前, 이름, 성명",
            "student, sortable name, last first, participant, étudiant, estudiante, alumno, 学生"),
    FIRST(
            "first",
            "the first name",
            "first name, given name, given names, forename, forenames, firstnames, Vorname, prénom,"
                    + " nombre, nome, voornaam, förnamn, имя, 名, 名字",
            "first, fname, given"),
    LAST(
            "last",
            "the last name",
            "last name, surname, family name, Nachname, Familienname, nom, nom de famille, apellido,"
                    + " apellidos, cognome, sobrenome, achternaam, efternamn, фамилия, 姓, 姓氏",
            "last, lname, family"),
    SECTION(
            "section",
            "the section",
            "section, sections, section name, lab section, tutorial group, Gruppe, groupe, grupo, 班级, 班級,"
                    + " 班级名称, 教学班, 行政班",
            "group, groups, group name, class, class name, section id, section code, section number, Gruppen");

    /** How surely a heading names a field: as it stands, once it is trimmed or divided, or as a word that often does. */
    static final int EXACT = 3;

    static final int SURE = 2;
    static final int LIKELY = 1;

    /** "学号/工号", "Username or email", and a heading in two scripts such as "姓名 Name". */
    private static final Pattern BETWEEN_NAMES =
            Pattern.compile("[/／|、]| or |或|(?<=\\p{IsHan})[ (（]*+(?=[A-Za-z])|(?<=[A-Za-z.]) (?=\\p{IsHan})");

    private final String key;
    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is unmodifiable
    private final List<String> sureHeadings;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> likelyHeadings;

    ColumnKind(String key, String description, String sureHeadings, String likelyHeadings) {
        this.key = key;
        this.description = description;
        this.sureHeadings = keys(sureHeadings);
        this.likelyHeadings = keys(likelyHeadings);
    }

    /**
     * A column's heading, whole and without its trimmings.
     *
     * @param part the first of the names that it combines which we are sure of; empty if there is none
     */
    record Heading(String key, String core, String part) {
        static Heading of(String text) {
            List<String> parts = Arrays.stream(BETWEEN_NAMES.split(Cells.tidy(text), 4))
                    .map(Cells::key)
                    .filter(part -> Arrays.stream(values()).anyMatch(field -> field.sureHeadings.contains(part)))
                    .toList();
            // "Last name/First name" and "Name/ID" hold both, and so are neither.
            List<ColumnKind> fields = Arrays.stream(values())
                    .filter(field -> parts.stream().anyMatch(field.sureHeadings::contains))
                    .toList();
            boolean agree = fields.size() == 1 || List.of(USERNAME, ID, EMAIL).containsAll(fields);
            return new Heading(Cells.key(text), Cells.coreKey(text), agree && !parts.isEmpty() ? parts.get(0) : "");
        }
    }

    private static List<String> keys(String headings) {
        return Arrays.stream(headings.split(",", -1))
                .map(Cells::key)
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    boolean identifies() {
        return this != SECTION;
    }

    String key() {
        return key;
    }

    String description() {
        return description;
    }

    /** From 0 to {@link #EXACT}. */
    int certainty(Heading heading) {
        if (sureHeadings.contains(heading.key())) {
            return EXACT;
        }
        if (sureHeadings.contains(heading.core()) || sureHeadings.contains(heading.part())) {
            return SURE;
        }
        return likelyHeadings.contains(heading.core()) ? LIKELY : 0;
    }

    static boolean isKey(String key) {
        return Arrays.stream(values()).anyMatch(field -> field.key.equals(key));
    }

    static boolean isSureHeading(String text) {
        Heading heading = Heading.of(text);
        return Arrays.stream(values()).anyMatch(field -> field.identifies() && field.certainty(heading) >= SURE);
    }

    static Optional<ColumnKind> named(String text) {
        Heading heading = Heading.of(text);
        return Arrays.stream(values())
                .filter(field -> field.identifies() && field.certainty(heading) > 0)
                .findFirst();
    }
}
