package stringent.authoring.propose.infer;

import java.util.ArrayList;
import java.util.List;

/** The words of a line, taken one by one, since a line may hold millions. */
final class Tokens {
    /** What {@link #number} gives for a token that is none. */
    static final long NO_NUMBER = Long.MIN_VALUE;

    private static final int MOST_DIGITS = 18;

    private final String line;
    private int at;

    Tokens(String line) {
        this.line = line;
    }

    static boolean isGap(int letter) {
        return letter == ' ' || letter == '\t';
    }

    static List<String> first(String line, int most) {
        List<String> first = new ArrayList<>();
        for (var tokens = new Tokens(line); first.size() < most && tokens.hasNext(); ) {
            first.add(tokens.next());
        }
        return first;
    }

    /** Only as a shape would write it: {@code 007} and {@code +7} are words. */
    static long number(String token) {
        int start = token.startsWith("-") ? 1 : 0;
        int digits = token.length() - start;
        if (digits < 1 || digits > MOST_DIGITS || (token.charAt(start) == '0' && token.length() > 1)) {
            return NO_NUMBER;
        }
        for (int i = start; i < token.length(); i++) {
            if (token.charAt(i) < '0' || token.charAt(i) > '9') {
                return NO_NUMBER;
            }
        }
        return Long.parseLong(token);
    }

    static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    boolean hasNext() {
        while (at < line.length() && isGap(line.charAt(at))) {
            at++;
        }
        return at < line.length();
    }

    String next() {
        int start = at;
        while (at < line.length() && !isGap(line.charAt(at))) {
            at++;
        }
        return line.substring(start, at);
    }
}
