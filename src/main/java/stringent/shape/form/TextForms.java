package stringent.shape.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stringent.files.Setting;
import stringent.files.Typos;
import stringent.shape.declaration.FieldDeclaration;
import stringent.shape.declaration.Numbers;
import stringent.shape.declaration.Range;

/** Reads the keys that say what a string or a sequence may be. */
public final class TextForms {
    public static final List<String> KEYS =
            List.of("letters", "length", "wildcard", "case", "spaces", "begins", "ends", "numbers");

    private static final int LONGEST_NOTATION = 1000;
    private static final int LONGEST_FIXED_PART = 40;

    private TextForms() {}

    /** The stated length, or else any that {@code total} allows. */
    public static Range length(FieldDeclaration field, Optional<Setting> total) {
        int most = total.map(stated -> Numbers.number(stated, Numbers.LETTERS)).orElse(Numbers.LETTERS.max());
        Range length = field.find("length")
                .map(stated -> Numbers.amounts(stated, Numbers.LETTERS))
                .or(() -> total.map(stated -> new Range(1, most)))
                .orElseThrow(() -> field.error(field.name() + " needs a length; add length: 1..1000"));
        return new Range(length.min(), length.clamp(most));
    }

    public static TextForm parse(FieldDeclaration field, Range length) {
        Optional<Setting> numbers = field.find("numbers");
        if (numbers.isPresent()) {
            field.refuse("a sequence of numbers", List.of("letters", "wildcard", "case", "spaces", "begins", "ends"));
            Range values = Numbers.range(numbers.get(), Numbers.VALUES);
            return new NumberForm(values, Alphabet.ofNumbers(values), length);
        }
        Spacing spacing = field.find("spaces").map(TextForms::spacing).orElse(Spacing.NONE);
        return new LetterForm(
                alphabet(field, spacing != Spacing.NONE),
                length,
                spacing,
                fixed(field, "begins"),
                fixed(field, "ends"));
    }

    private static Spacing spacing(Setting stated) {
        if (!stated.text().matches("single|inner|leading|anywhere")) {
            throw stated.error(
                    "spaces cannot be \"%s\"; write single, inner, leading or anywhere".formatted(stated.text()));
        }
        return Spacing.valueOf(stated.text().toUpperCase(Locale.ROOT));
    }

    private static String fixed(FieldDeclaration field, String key) {
        String text = field.find(key).map(Setting::requiredText).orElse("");
        if (text.length() > LONGEST_FIXED_PART || !text.codePoints().allMatch(Scripts::isVisible)) {
            throw field.get(key)
                    .error("%s takes up to %s visible characters, without spaces; write %s: \"$\""
                            .formatted(key, LONGEST_FIXED_PART, key));
        }
        return text;
    }

    private static Alphabet alphabet(FieldDeclaration field, boolean hasSpace) {
        Setting letters =
                field.find("letters").orElseThrow(() -> field.error(field.name() + " needs letters; add letters: a-z"));
        String wildcard = field.find("wildcard").map(Setting::requiredText).orElse("");
        if (!wildcard.matches("[!-~]?")) {
            throw field.get("wildcard").error("the wildcard is one printable character; write wildcard: \"*\"");
        }
        if (field.has("case") && !field.get("case").text().equals("mixed")) {
            throw field.get("case").error("the case can only be mixed; write case: mixed, or give the letters as A-Z");
        }
        try {
            return new Alphabet(letters(letters, field.generator()), wildcard, hasSpace, field.has("case"));
        } catch (IllegalArgumentException e) {
            throw letters.error(e.getMessage() + "; write a-z, ACGT, a-zA-Z0-9, printable or [a-z, chinese, emoji]");
        }
    }

    /** To generator 1, {@code letters: emoji} is the five letters of that word. */
    private static List<Range> letters(Setting stated, int generator) {
        List<Setting> parts = stated.isList() ? stated.items() : List.of(stated);
        if (parts.stream().mapToInt(part -> part.requiredText().length()).sum() > LONGEST_NOTATION) {
            throw new IllegalArgumentException(
                    "the letters take over %s characters to write".formatted(LONGEST_NOTATION));
        }
        List<Range> letters = List.of();
        for (Setting part : parts) {
            String notation = part.requiredText();
            boolean mayBeName = stated.isList() || generator > 1 || notation.equals("printable");
            List<Range> named = mayBeName ? Scripts.NAMED.get(notation) : null;
            if (named == null && stated.isList() && notation.matches("[a-z]{5,}")) {
                throw part.error("no set of letters is called \"%s\"; %s"
                        .formatted(notation, Typos.suggest(notation, Scripts.NAMED.keySet())));
            }
            letters = Scripts.union(letters, named != null ? named : Scripts.parse(notation));
        }
        return letters;
    }
}
