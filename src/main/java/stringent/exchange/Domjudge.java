package stringent.exchange;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stringent.problem.PackageFiles;

/** What DOMjudge keeps at the top of a package: its own settings, and the statement. */
final class Domjudge {
    static final String SETTINGS = "domjudge-problem.ini";

    private Domjudge() {}

    static Optional<String> setting(PackageFiles files, String key) {
        Matcher line = Pattern.compile("(?im)^[ \\t]*+" + key + "[ \\t]*+=[ \\t]*+(?:'(.*)'|\"(.*)\"|([^;\\r\\n]*))")
                .matcher(files.has(SETTINGS) ? files.text(SETTINGS) : "");
        return line.find()
                ? Stream.of(1, 2, 3)
                        .flatMap(group -> Stream.ofNullable(line.group(group)))
                        .map(String::strip)
                        .filter(value -> !value.isEmpty())
                        .findFirst()
                : Optional.empty();
    }

    static Optional<String> statement(PackageFiles files) {
        return Stream.of("problem.html", "problem.pdf", "problem.txt")
                .filter(files::has)
                .findFirst();
    }

    /** The settings name such programs, which stay on the server that they came from. */
    static void noteMissingPrograms(Conversion out) {
        for (String key : new String[] {"special_compare", "special_run"}) {
            setting(out.source(), key)
                    .ifPresent(program -> out.ruleChange(
                            "%s names the program \"%s\" as %s. Stringent does not run it: check that the problem is judged as you mean."
                                    .formatted(SETTINGS, program, key)));
        }
    }
}
