package stringent.shape.declaration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import stringent.files.Bundled;
import stringent.shape.declaration.InputLayout.Cases;
import stringent.shape.kind.Field;

/**
 * Writes a layout as a Java program, so that an exported package can validate its inputs without Stringent. Each field
 * adds its own statements, which call the methods of {@code Validator.java.txt}.
 */
public final class ValidatorSource {
    private final InputLayout layout;
    private final StringBuilder code = new StringBuilder();
    private final Set<Quantity> declared = new HashSet<>();
    private int depth = 2;

    private ValidatorSource(InputLayout layout) {
        this.layout = layout;
    }

    public static String of(InputLayout layout) {
        String[] frame =
                new String(Bundled.read("stringent/shape/Validator.java.txt"), UTF_8).split("/\\* CASES? \\*/\n", -1);
        return frame[0]
                + new ValidatorSource(layout).cases()
                + frame[1]
                + new ValidatorSource(layout).oneCase()
                + frame[2];
    }

    private String cases() {
        Cases cases = layout.cases();
        switch (cases.framing()) {
            case SINGLE -> add("readCase();");
            case COUNT_LINE ->
                block(
                        "for (long left = number('\\n', %s); left > 0; left--)".formatted(bounds(cases.count())),
                        () -> add("readCase();"));
            case TERMINATOR, END_OF_INPUT -> cases.asCount().exportLoop(this, "cases", "", () -> add("readCase();"));
        }
        require("letters <= " + cases.total(), "too many letters in all");
        return code.toString();
    }

    private String oneCase() {
        for (List<Field> line : layout.lines()) {
            for (int i = 0; i < line.size(); i++) {
                line.get(i).export(this, i == line.size() - 1 ? '\n' : ' ');
            }
        }
        for (Field field : layout.fields()) {
            field.bounds()
                    .forEach((own, bound) -> require(
                            variable(own) + " <= " + variable(bound),
                            layout.nameOf(own) + " exceeds " + layout.nameOf(bound)));
        }
        return code.toString();
    }

    public InputLayout layout() {
        return layout;
    }

    public void add(String statement) {
        code.append("    ".repeat(depth)).append(statement).append('\n');
    }

    public void block(String head, Runnable body) {
        add(head + " {");
        depth++;
        body.run();
        depth--;
        add("}");
    }

    public void require(String condition, String problem) {
        add("require(" + condition + ", " + quoted(problem) + ");");
    }

    /** The first to give a quantity sets it, and any other must agree. */
    public void give(Quantity quantity, String expression) {
        if (declared.add(quantity)) {
            add("long %s = %s;".formatted(variable(quantity), expression));
        } else {
            require(variable(quantity) + " == " + expression, layout.nameOf(quantity) + " is not as announced");
        }
    }

    /** Counts letters or rows towards the field's {@code in-all-cases}. */
    public void spend(String field, String amount) {
        Integer most = layout.inAllCases().get(field);
        if (most != null) {
            require(
                    "(inAllCases[%s] += %s) <= %s".formatted(indexOf(field), amount, most),
                    "the cases together hold too much in " + field);
        }
    }

    public String variable(Quantity quantity) {
        return variable(quantity.field(), quantity.dimension().name().toLowerCase(Locale.ROOT));
    }

    /** An author's names may be Java keywords, so variables are numbered by their fields. */
    public String variable(String field, String role) {
        return role + (indexOf(field) + 1);
    }

    private int indexOf(String field) {
        return layout.fields().indexOf(layout.field(field));
    }

    public static String bounds(Range range) {
        return range.min() + ", " + range.max();
    }

    public static String quoted(char ending) {
        return ending == '\n' ? "'\\n'" : ending == ' ' ? "' '" : "(char) 0";
    }

    /** In ASCII, whatever encoding the compiler assumes. */
    public static String quoted(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .chars()
                .forEach(c -> literal.append(c <= '~' ? Character.toString(c) : "\\u%04x".formatted(c)));
        return literal.append('"').toString();
    }
}
