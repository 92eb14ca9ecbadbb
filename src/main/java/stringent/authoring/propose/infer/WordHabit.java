package stringent.authoring.propose.infer;

/** What all the strings of a field may have in common that a shape cannot say, so that generated ones will differ. */
enum WordHabit {
    BALANCED("In the tests, the brackets of %s always match. In generated tests they will not."),
    CAPITALISED("In the tests, %s always has a capital first and nowhere else. In generated tests it will not."),
    NO_LEADING_ZERO("In the tests, %s is a number with no leading zero. In generated tests it may have one."),
    EVEN_LENGTH("In the tests, the length of %s is always even. In generated tests it may be odd."),
    ODD_LENGTH("In the tests, the length of %s is always odd. In generated tests it may be even."),
    NO_LETTER_TWICE("In the tests, %s never has a letter twice. In generated tests it will."),
    PUNCTUATED(
            "In the tests, %s mixes symbols with letters or digits. If they follow a pattern, generated tests will break it.");

    /** So few strings can share a habit by chance. */
    private static final int FEWEST_WITNESSES = 8;

    private final String sentence;

    WordHabit(String sentence) {
        this.sentence = sentence;
    }

    String about(String field) {
        return sentence.formatted(field);
    }

    boolean isKeptBy(String word) {
        return switch (this) {
            case BALANCED -> isBalanced(word);
            case CAPITALISED ->
                !word.isEmpty()
                        && Character.isUpperCase(word.charAt(0))
                        && word.chars().skip(1).noneMatch(Character::isUpperCase);
            case NO_LEADING_ZERO -> word.length() < 2 || word.charAt(0) != '0';
            case EVEN_LENGTH -> word.length() % 2 == 0;
            case ODD_LENGTH -> word.length() % 2 == 1;
            case NO_LETTER_TWICE ->
                word.length() < 2
                        || (word.length() < 100 && word.chars().distinct().count() == word.length());
            case PUNCTUATED -> true;
        };
    }

    /** Whether keeping it says anything about such a field. */
    boolean isTelling(ColumnTally field) {
        String letters = field.letters();
        return switch (this) {
            case BALANCED -> letters.matches("(?s).*[(\\[{].*");
            case CAPITALISED -> field.lengths().most() > 1;
            case NO_LEADING_ZERO ->
                letters.matches("0[0-9]{2,}") && field.lengths().most() > 1;
            case EVEN_LENGTH, ODD_LENGTH ->
                field.unroundLengths() >= FEWEST_WITNESSES && !field.lengths().isConstant();
            case NO_LETTER_TWICE ->
                field.seen() >= 4L * FEWEST_WITNESSES && field.lengths().most() > 4;
            case PUNCTUATED ->
                field.lengths().most() > 1
                        && letters.matches("(?s).*[A-Za-z0-9].*")
                        && letters.matches("(?s).*[-+/:=,@<>].*")
                        && letters.length() < 80;
        };
    }

    private static boolean isBalanced(String word) {
        int depth = 0;
        for (int i = 0; i < word.length() && depth >= 0; i++) {
            depth += "([{".indexOf(word.charAt(i)) >= 0 ? 1 : ")]}".indexOf(word.charAt(i)) >= 0 ? -1 : 0;
        }
        return depth == 0;
    }
}
