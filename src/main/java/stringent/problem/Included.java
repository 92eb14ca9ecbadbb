package stringent.problem;

import java.util.regex.Pattern;
import stringent.files.UserError;

/**
 * The Java sources that a problem adds to every solution.
 *
 * @param hasDriver whether one of them starts the program, and calls the solution
 */
public record Included(PackageFiles files, boolean hasDriver) {
    private static final String FOR_ALL_LANGUAGES = "include/default";
    private static final String NOT_NEEDED = "(?i).*\\.(class|md)|(.*/)?readme(\\.txt)?";
    private static final Pattern MAIN = Pattern.compile("(?m)^(?![ \\t]*+(//|/?\\*))[^\"\\n]*\\bvoid\\s+main\\s*\\(");

    /** As the package format says, a language's own folder takes the place of the one for all. */
    static Included in(PackageFiles all) {
        String folder = all.under(Layout.INCLUDE_FOLDER).isEmpty() ? FOR_ALL_LANGUAGES : Layout.INCLUDE_FOLDER;
        PackageFiles files = all.under(folder).only(name -> !name.matches(NOT_NEEDED));
        for (String name : files.names()) {
            if (!Sources.isJava(name)) {
                throw new UserError(
                        "%s/%s is no Java source. Stringent can add only sources to a solution, which has no files to read."
                                .formatted(folder, name));
            }
            if (files.text(name).contains("stringent.algorithms.")) {
                throw new UserError("%s/%s cannot use stringent.algorithms, since it is compiled with students' code."
                        .formatted(folder, name));
            }
        }
        return new Included(
                files,
                files.names().stream()
                        .anyMatch(name -> MAIN.matcher(files.text(name)).find()));
    }
}
