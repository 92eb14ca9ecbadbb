package stringent.roster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stringent.files.TextDecoder;
import stringent.files.UserError;

/**
 * Decodes a roster that is not in a Unicode encoding. Its bytes do not say which code page they are
 * in, and a wrong guess garbles names for a term. So Windows-1252 and GBK are taken only where the
 * words come out as Western or Chinese names would, and otherwise the user is asked.
 */
final class RosterEncoding {
    static final String KEY = "encoding";

    private static final Charset WESTERN = TextDecoder.WESTERN;
    private static final Charset CHINESE = TextDecoder.CHINESE;
    private static final Charset KOREAN = Charset.forName("EUC-KR");
    private static final List<String> OFFERED = List.of(
            "windows-1252",
            "GB18030",
            "Big5",
            "windows-31j",
            "EUC-KR",
            "windows-1250",
            "windows-1251",
            "windows-1254",
            "x-MacRoman");
    private static final int SAMPLE_WORDS = 2_000;
    private static final Pattern FOREIGN_WORD =
            Pattern.compile("(?<![A-Za-z])[A-Za-z]*+[^\\x00-\\x7F][A-Za-z\\P{ASCII}]*+");

    /** Stray symbols, a capital inside a word, or runs of accents that no Western name has. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[^\\p{IsLatin}\\u00A0‘’“”–—´·°]|\\p{Ll}[\\p{Lu}&&\\P{ASCII}]|[\\p{L}&&\\P{ASCII}]{4}"
                    + "|(?iu:([à-ÿ&&[^çñðþ]])(?!\\1)[à-ÿ&&[^çñðþ]])|\\p{L}[“”°]\\p{L}");

    /** The text, and the choice behind it. */
    record Decoded(String text, Question question) {}

    private RosterEncoding() {}

    static Decoded decode(byte[] bytes, @Nullable String answer) {
        Optional<Charset> sure =
                answer == null ? declared(bytes).or(() -> recognise(bytes)) : Optional.of(named(answer));
        Charset charset = sure.orElse(WESTERN);
        List<Question.Option> options = new ArrayList<>();
        for (String name : OFFERED) {
            if (Charset.isSupported(name)) {
                read(bytes, Charset.forName(name)).ifPresent(text -> options.add(option(name, text)));
            }
        }
        String text = read(bytes, charset)
                .orElseThrow(() -> new UserError("The file is not in " + answer + ". Try another encoding."));
        String prompt = "In which encoding do the names look right?";
        return new Decoded(text, new Question(KEY, prompt, options, charset.name(), sure.isEmpty()));
    }

    /** Pages say Latin-1 out of habit, and GB2312 for all of GBK. */
    private static Optional<Charset> declared(byte[] bytes) {
        return MarkupSheets.declaredCharset(new String(bytes, ISO_8859_1))
                .filter(name -> Character.isLetter(name.charAt(0)) && Charset.isSupported(name))
                .map(Charset::forName)
                .map(charset -> switch (charset.name()) {
                    case "GB2312", "GBK" -> CHINESE;
                    case "Shift_JIS" -> Charset.forName("windows-31j");
                    default -> charset;
                })
                .filter(charset -> !charset.equals(WESTERN) && OFFERED.contains(charset.name()))
                .filter(charset -> strictly(bytes, charset).isPresent());
    }

    private static Optional<Charset> recognise(byte[] bytes) {
        if (strictly(bytes, CHINESE).filter(RosterEncoding::readsAsChinese).isPresent()) {
            // Hangul shares its byte range with the commonest Chinese characters.
            boolean alsoKorean =
                    strictly(bytes, KOREAN).filter(RosterEncoding::isHangul).isPresent();
            return alsoKorean ? Optional.empty() : Optional.of(CHINESE);
        }
        boolean western = words(new String(bytes, ISO_8859_1)).stream()
                .map(word -> word.getBytes(ISO_8859_1))
                .filter(word -> strictly(word, UTF_8).isEmpty())
                .noneMatch(
                        word -> NOT_WESTERN.matcher(new String(word, WESTERN)).find());
        return western ? Optional.of(WESTERN) : Optional.empty();
    }

    /** Most characters are among the 3,755 commonest, and few are glued to Latin letters. */
    private static boolean readsAsChinese(String text) {
        int common = 0;
        int all = 0;
        for (String word : words(text)) {
            int[] foreign = word.codePoints().filter(c -> c > 0x7F).toArray();
            boolean glued = foreign.length == 1 && word.length() > 1;
            for (int character : foreign) {
                byte[] pair = Character.toString(character).getBytes(CHINESE);
                int lead = pair[0] & 0xFF;
                all++;
                common += !glued && lead >= 0xB0 && lead <= 0xD7 && (pair[1] & 0xFF) > 0xA0 ? 1 : 0;
            }
        }
        return common >= 0.6 * all;
    }

    private static boolean isHangul(String text) {
        return text.codePoints()
                .allMatch(c -> c < 0x80 || Character.UnicodeScript.of(c) == Character.UnicodeScript.HANGUL);
    }

    private static Optional<String> read(byte[] bytes, Charset charset) {
        return charset.equals(WESTERN) ? Optional.of(western(bytes)) : strictly(bytes, charset);
    }

    /** Word by word, since a list pasted together from two files may be UTF-8 in part. */
    private static String western(byte[] bytes) {
        return FOREIGN_WORD.matcher(new String(bytes, ISO_8859_1)).replaceAll(match -> {
            byte[] word = match.group().getBytes(ISO_8859_1);
            return Matcher.quoteReplacement(strictly(word, UTF_8).orElseGet(() -> new String(word, WESTERN)));
        });
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static List<String> words(String text) {
        return FOREIGN_WORD
                .matcher(text)
                .results()
                .limit(SAMPLE_WORDS)
                .map(MatchResult::group)
                .toList();
    }

    private static Question.Option option(String name, String text) {
        List<String> sample = words(text).stream().distinct().limit(4).toList();
        return new Question.Option(name, name + ": " + Cells.clip(String.join(", ", sample)));
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new UserError("There is no encoding called \"%s\". Try one of %s."
                    .formatted(Cells.clip(name), String.join(", ", OFFERED)));
        }
    }
}
