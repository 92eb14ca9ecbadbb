package stringent.shape.text;

/**
 * A letter is an {@code int}: a code point, or a number of a sequence moved below zero. So all that makes, lists and
 * shrinks strings serves sequences too, and the number 97 is never taken for an a.
 */
public final class Letter {
    private static final int ZERO = -1_100_000_000;

    private Letter() {}

    public static int ofNumber(int number) {
        return ZERO + number;
    }

    public static boolean isNumber(int letter) {
        return letter < 0;
    }

    public static int number(int letter) {
        return letter - ZERO;
    }

    public static String spelled(int letter) {
        return isNumber(letter) ? Integer.toString(number(letter)) : Character.toString(letter);
    }
}
