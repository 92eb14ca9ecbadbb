package stringent.roster;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of a single cell means. */
final class Cells {
    private static final int MAX_TIDY_CHARS = 1_000;
    private static final int MAX_SHOWN_CHARS = 40;
    // Joiners are kept: Persian and Indic names are spelled with them.
    private static final Pattern INVISIBLE = Pattern.compile("\\e\\[[0-9;]*m|[\\p{Cf}\\p{Cc}&&[^\\s\\u200C\\u200D]]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern EMAIL =
            Pattern.compile("[^\\s@<>(),;:\"\\[\\]]{1,64}@[\\p{L}\\p{N}-][\\p{L}\\p{N}.-]{0,188}");
    private static final Pattern ID = Pattern.compile("#?[A-Za-z]{0,3}-?\\d[\\dA-Za-z-]{0,30}");
    private static final Pattern PLAIN_ID = Pattern.compile("(?:[A-Z]{0,3}|[a-z])-?\\d{4}[\\dA-Z-]{0,26}");
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.,]{0,40}");
    private static final Pattern WIDE_DIGIT = Pattern.compile("[０-９]");
    private static final Pattern ZERO_DECIMALS = Pattern.compile("(\\d+)[.,]00?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[, ]\\d{3}){1,6}");
    private static final Pattern EXPONENT = Pattern.compile("[1-9]\\.(\\d{1,14})[eE]\\+?(\\d{1,2})");
    private static final Pattern LOGIN = Pattern.compile("[a-z][a-z0-9._-]{0,63}");

    // "(123)" and "(Real)" stay: they mark a column of grades in Canvas and Moodle.
    private static final Pattern TRIMMINGS = Pattern.compile(
            "(?i)^(?:student(?:['’]s)?|your|(?:school|university|campus)(?=.e-?mail))[ _]|[(（](?!\\d+\\)|Real\\)).*");

    private static final Pattern PASSWORD_HEADING = Pattern.compile(
            "(?iu).*(?:passw|pwd|kennwort|mot de passe|contraseña|senha|wachtwoord|lösenord|пароль|密码|密碼|パスワード|비밀번호).*");

    private Cells() {}

    /** Without invisible characters, odd spaces, or a spreadsheet's {@code ="0042"} wrapping. */
    static String tidy(String cell) {
        if (cell.isEmpty()) {
            return cell;
        }
        String text = cell.strip();
        text = text.substring(0, Math.min(text.length(), MAX_TIDY_CHARS));
        text = SPACES.matcher(INVISIBLE.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
        if (text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")) {
            text = text.substring(2, text.length() - 1);
        } else if (text.length() > 1 && text.charAt(0) == '\'' && "0123456789=+-@".indexOf(text.charAt(1)) >= 0) {
            text = text.substring(1);
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** A heading without case, accents, spaces or punctuation: "E-Mail:" gives "email". */
    static String key(String heading) {
        String plain = Normalizer.normalize(tidy(heading), Normalizer.Form.NFKD);
        String letters = NOT_ALPHANUMERIC.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
        return Normalizer.normalize(letters, Normalizer.Form.NFC);
    }

    /** The {@link #key} of a heading without its trimmings: "Student's e-mail (school)" gives "email". */
    static String coreKey(String heading) {
        return key(TRIMMINGS.matcher(tidy(heading)).replaceAll(""));
    }

    static boolean isEmail(String text) {
        return EMAIL.matcher(text).matches();
    }

    static boolean looksLikeId(String text) {
        return ID.matcher(text).matches();
    }

    /** Too long for a score, and without the mixed case of a password. */
    static boolean looksLikePlainId(String text) {
        return PLAIN_ID.matcher(wholeNumber(text)).matches();
    }

    static boolean headsPasswords(String heading) {
        return looksLikeWords(heading) && PASSWORD_HEADING.matcher(heading).matches();
    }

    private static boolean looksLikeWords(String text) {
        return text.codePoints().noneMatch(c -> c == '@' || Character.isDigit(c));
    }

    /** Whether a login is the part of an address before its @. */
    static boolean isLoginOf(String login, String email) {
        return email.toLowerCase(Locale.ROOT).startsWith(login.toLowerCase(Locale.ROOT) + "@");
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** An id as it was before a program took it for a quantity: "1001.0", "1,001" and "1.001E3" give "1001". */
    static String wholeNumber(String cell) {
        String text =
                WIDE_DIGIT.matcher(cell).replaceAll(digit -> Normalizer.normalize(digit.group(), Normalizer.Form.NFKC));
        Matcher decimals = ZERO_DECIMALS.matcher(text);
        if (decimals.matches()) {
            return decimals.group(1);
        }
        Matcher power = EXPONENT.matcher(text);
        if (power.matches() && power.group(1).length() == Integer.parseInt(power.group(2))) {
            return text.charAt(0) + power.group(1);
        }
        return GROUPED.matcher(text).matches() ? text.replaceAll("[, ]", "") : text;
    }

    static boolean looksLikeLogin(String text) {
        return LOGIN.matcher(text).matches();
    }

    static boolean looksLikeName(String text) {
        return text.codePoints().anyMatch(Character::isLetter) && looksLikeWords(text) && !looksLikeLogin(text);
    }

    /** Short enough for a message. */
    static String clip(String text) {
        return clip(text, MAX_SHOWN_CHARS);
    }

    static String clip(String text, int chars) {
        if (text.length() <= chars) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(chars)) ? chars - 1 : chars) + "…";
    }
}
