package stringent.language.java.source;

import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a Java source into words, literals and single signs, in linear time and whether or not it compiles. */
public final class JavaTokens {
    private static final Set<String> TYPE_WORDS = Set.of("class", "interface", "enum", "record");
    private static final Pattern IGNORABLE = Pattern.compile("\\p{javaIdentifierIgnorable}");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:\\\\|u++(\\p{XDigit}{4}))");

    /** What is left open runs to the end, so that no text is scanned twice. */
    private static final Pattern TOKEN = Pattern.compile(
            "(?<comment>//[^\\r\\n]*+|/\\*.*?(?:\\*/|\\z))"
                    + "|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+(?:\"\"\")?"
                    + "|\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"?"
                    + "|'(?:[^'\\\\\\r\\n]++|\\\\.)*+'?"
                    + "|\\p{javaJavaIdentifierPart}++|\\S",
            Pattern.DOTALL);

    /** It stands in the source from {@code start} up to {@code end}. */
    public record Token(String text, int start, int end) {}

    private JavaTokens() {}

    /** Comments are passed over. */
    public static void scan(String source, Consumer<Token> each) {
        int[] offsets = new int[source.length() + 1];
        String plain = unescaped(source, offsets);
        boolean hasIgnorable = IGNORABLE.matcher(plain).find();
        for (Matcher token = TOKEN.matcher(plain); token.find(); ) {
            String text = hasIgnorable ? IGNORABLE.matcher(token.group()).replaceAll("") : token.group();
            if (token.start("comment") < 0 && !text.isEmpty()) {
                each.accept(new Token(text, offsets[token.start()], offsets[token.end()]));
            }
        }
    }

    /** Whether the name after this token is declared as a type. */
    public static boolean beginsType(String token) {
        return TYPE_WORDS.contains(token);
    }

    public static boolean isWord(String token) {
        return Character.isJavaIdentifierStart(token.codePointAt(0));
    }

    /** Java undoes Unicode escapes first, even in comments. Fills in where in the source each character came from. */
    private static String unescaped(String source, int[] offsets) {
        StringBuilder text = new StringBuilder();
        Matcher escape = ESCAPE.matcher(source);
        int at = 0;
        while (at < source.length()) {
            offsets[text.length()] = at;
            if (source.charAt(at) != '\\' || !escape.region(at, source.length()).lookingAt()) {
                text.append(source.charAt(at++));
            } else if (escape.group(1) == null) {
                offsets[text.length() + 1] = at + 1;
                text.append(escape.group());
                at = escape.end();
            } else {
                text.append((char) Integer.parseInt(escape.group(1), 16));
                at = escape.end();
            }
        }
        offsets[text.length()] = at;
        return text.toString();
    }
}
