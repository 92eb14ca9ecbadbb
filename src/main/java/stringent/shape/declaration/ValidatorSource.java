package stringent.shape.declaration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import stringent.files.Bundled;

/** Writes a layout as a Java program, so that an exported package can validate its inputs without Stringent. */
public final class ValidatorSource {
    private final InputLayout layout;
    private final List<Field> fields;

    private ValidatorSource(InputLayout layout) {
        this.layout = layout;
        this.fields = InputLayout.fieldsOf(layout.lines(), Field.class);
    }

    public static String of(InputLayout layout) {
        ValidatorSource source = new ValidatorSource(layout);
        String[] frame =
                new String(Bundled.read("stringent/shape/Validator.java.txt"), UTF_8).split("/\\* CASES? \\*/", -1);
        return frame[0] + indented(source.cases()) + frame[1] + indented(source.oneCase()) + frame[2];
    }

    private List<String> cases() {
        InputLayout.Cases cases = layout.cases();
        List<String> code = new ArrayList<>();
        switch (cases.framing()) {
            case SINGLE -> code.add("readCase();");
            case COUNT_LINE ->
                code.addAll(List.of(
                        "for (long left = number(" + bounds(cases.count()) + ", '\\n'); left > 0; left--) {",
                        "    readCase();",
                        "}"));
            case TERMINATOR, END_OF_INPUT -> {
                String last = cases.terminator().isEmpty() ? "" : cases.terminator() + "\n";
                code.addAll(List.of(
                        "long cases = 0;",
                        "while (!skip(" + quoted(last) + ")) {",
                        "    " + require("++cases <= " + cases.count().max(), "too many cases"),
                        "    readCase();",
                        "}",
                        require("cases >= " + cases.count().min(), "too few cases")));
            }
        }
        code.add(require("letters <= " + cases.total(), "too many letters in all"));
        return code;
    }

    private List<String> oneCase() {
        List<String> code = new ArrayList<>();
        for (List<Field> line : layout.lines()) {
            for (int i = 0; i < line.size(); i++) {
                code.addAll(read(line.get(i), i == line.size() - 1 ? "'\\n'" : "' '"));
            }
        }
        for (Field field : fields) {
            if (field instanceof Field.Measure measure) {
                code.add(compare(field, " == ", measure.of()));
            } else if (field instanceof Field.Strings string && string.noLongerThan() != null) {
                code.add(compare(field, " <= ", string.noLongerThan()));
            } else if (field instanceof Field.Parameter parameter && parameter.atMostLengthOf() != null) {
                code.add(compare(field, " <= ", parameter.atMostLengthOf()));
            }
        }
        return code;
    }

    private List<String> read(Field field, String ending) {
        String assignment = "long " + variable(field) + " = ";
        if (field instanceof Field.Measure measure) {
            Field.Strings measured = layout.strings(measure.of());
            Range range = measured.isList() ? measured.count() : measured.length();
            return List.of(assignment + "number(" + bounds(range) + ", " + ending + ");");
        }
        if (field instanceof Field.Parameter parameter) {
            return List.of(assignment + "number(" + bounds(parameter.range()) + ", " + ending + ");");
        }
        Field.Strings strings = (Field.Strings) field;
        String allowed =
                quoted(strings.alphabet().letters() + strings.alphabet().wildcard());
        String call = "string(" + allowed + ", " + bounds(strings.length()) + ", " + ending + ");";
        if (!strings.isList()) {
            return List.of(assignment + call);
        }
        Field count = fields.stream()
                .filter(other -> other instanceof Field.Measure m && m.of().equals(field.name()))
                .findFirst()
                .orElseThrow();
        return List.of(
                assignment + variable(count) + ";",
                "for (long i = 0, total = 0; i < " + variable(field) + "; i++) {",
                "    total += " + call,
                "    " + require("total <= " + strings.total(), "too many letters in " + field.name()),
                "}");
    }

    private String compare(Field field, String operator, String otherName) {
        return require(
                variable(field) + operator + variable(layout.strings(otherName)),
                field.name() + " does not agree with " + otherName);
    }

    /** An author's names may be Java keywords, so variables are numbered. */
    private String variable(Field field) {
        return "field" + (fields.indexOf(field) + 1);
    }

    private static String require(String condition, String problem) {
        return "require(" + condition + ", " + quoted(problem) + ");";
    }

    private static String bounds(Range range) {
        return range.min() + ", " + range.max();
    }

    private static String quoted(String text) {
        String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
        return '"' + escaped.replaceAll("[^ -~]", "?") + '"';
    }

    private static String indented(List<String> code) {
        return code.stream().map(line -> " ".repeat(8) + line).collect(Collectors.joining("\n"));
    }
}
