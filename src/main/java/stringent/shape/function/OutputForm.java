package stringent.shape.function;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stringent.files.Setting;

/**
 * How the result of one call is printed. A line break follows it.
 *
 * @param template text with one {value} or {lines}, and perhaps {count} and {case}
 */
public record OutputForm(String template) {
    /** Printed where a function returns null. The word alone could be a right answer. */
    public static final String NULL = "\u2039null\u203a";

    static final OutputForm PLAIN = new OutputForm("{value}");

    private static final int MAX_LENGTH = 200;
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w*}");

    static OutputForm read(Setting setting, ValueType result) {
        if (setting.isMap()) {
            throw setting.error("put the output in quotes, as in output: \"Case {case}: {value}\"");
        }
        String template = setting.text().stripTrailing();
        List<String> used =
                PLACEHOLDER.matcher(template).results().map(MatchResult::group).toList();
        for (String placeholder : used) {
            if (!placeholder.matches(".(value|lines|count|case).")) {
                throw setting.error(
                        "the output cannot hold %s; write {value}, {lines}, {count} or {case}".formatted(placeholder));
            }
            if (result.depth() == 0 && placeholder.matches(".(lines|count).")) {
                throw setting.error("%s is for a method that returns an array or a list".formatted(placeholder));
            }
        }
        if (template.length() > MAX_LENGTH
                || used.stream().filter(OutputForm::isValue).count() != 1) {
            throw setting.error(
                    "the output needs {value} or {lines} once, in at most %d characters".formatted(MAX_LENGTH));
        }
        return new OutputForm(template);
    }

    /** Whether each call prints just one line, so that the lines of an output tell the calls apart. */
    boolean fillsOneLine(ValueType result) {
        return result.depth() < 2 && !template.contains("\n") && !template.contains("{lines}");
    }

    /** The part of one call's output that is its result; empty if the output is not of this form. */
    Optional<String> valueIn(String printed) {
        StringBuilder form = new StringBuilder();
        Matcher placeholder = PLACEHOLDER.matcher(template);
        int at = 0;
        for (; placeholder.find(); at = placeholder.end()) {
            form.append(loosely(template.substring(at, placeholder.start())))
                    .append(isValue(placeholder.group()) ? "(.*)" : "\\d++");
        }
        Matcher output = Pattern.compile(form + loosely(template.substring(at)), Pattern.DOTALL)
                .matcher(printed.stripTrailing());
        return output.matches() ? Optional.of(output.group(1)) : Optional.empty();
    }

    /** An answer is compared by its tokens, so its spacing need not be the template's. */
    private static String loosely(String text) {
        return Pattern.quote(text).replaceAll("\\s+", Matcher.quoteReplacement("\\E\\s*+\\Q"));
    }

    private static boolean isValue(String placeholder) {
        return placeholder.equals("{value}") || placeholder.equals("{lines}");
    }
}
