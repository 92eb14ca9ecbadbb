package stringent.language.java.project;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import stringent.files.RelativeNames;
import stringent.language.LeftOut;
import stringent.language.LeftOut.Reason;

/** What the names of files and folders mean to IDEs, build tools and file managers. */
final class ProjectNames {
    /** Notepad adds ".txt" to a name, and Windows then hides it. */
    private static final Pattern SOURCE = Pattern.compile("(?is).*\\.java(\\.txt)?");

    private static final Set<String> LITTER = Set.of("__macosx", ".ds_store", "thumbs.db", "desktop.ini");
    private static final Set<String> DESCRIPTORS = Set.of("module-info.java", "package-info.java");
    private static final Set<String> BUILD_FOLDERS = Set.of("out", "bin", "target", "build", "dist");
    private static final Set<String> TEST_FOLDERS = Set.of("test", "tests", "testfixtures", "integrationtest");

    private ProjectNames() {}

    static boolean isSource(String name) {
        return SOURCE.matcher(name).matches();
    }

    /** What is never a source of the solution, whatever it holds. */
    static Optional<LeftOut> byNameAlone(String name) {
        return upTo(name, part -> LITTER.contains(part) || part.startsWith("._"), Reason.LITTER)
                .or(() -> upTo(name, part -> part.startsWith(".") || part.endsWith(".iml"), Reason.SETTINGS))
                .or(() -> DESCRIPTORS.contains(RelativeNames.lastPart(name))
                        ? Optional.of(new LeftOut(name, Reason.DESCRIPTOR))
                        : Optional.empty());
    }

    /** Why a source in these folders, which are not those of its package, would be no part of the solution. */
    static Optional<Reason> byFolders(List<String> folders) {
        return folders.stream().flatMap(folder -> meaningOf(folder).stream()).findFirst();
    }

    /** Anything else is named by its outermost folder that has no source, so that the list stays short. */
    static LeftOut other(String name, Set<String> foldersOfSources) {
        int end = name.indexOf('/');
        while (end >= 0 && foldersOfSources.contains(name.substring(0, end + 1))) {
            end = name.indexOf('/', end + 1);
        }
        if (end < 0) {
            return new LeftOut(name, name.endsWith(".class") ? Reason.BUILD_OUTPUT : Reason.NOT_SOURCE);
        }
        String folder = RelativeNames.lastPart(name.substring(0, end));
        Reason reason =
                folder.equals("nbproject") ? Reason.SETTINGS : meaningOf(folder).orElse(Reason.NOT_SOURCE);
        return new LeftOut(name.substring(0, end + 1), reason);
    }

    private static Optional<Reason> meaningOf(String folder) {
        String plain = folder.toLowerCase(Locale.ROOT);
        if (BUILD_FOLDERS.contains(plain)) {
            return Optional.of(Reason.BUILD_OUTPUT);
        }
        return TEST_FOLDERS.contains(plain) ? Optional.of(Reason.TEST) : Optional.empty();
    }

    /** The name up to its first part that matches in lower case. */
    private static Optional<LeftOut> upTo(String name, Predicate<String> matches, Reason reason) {
        int end = 0;
        for (String part : name.split("/", -1)) {
            end = Math.min(name.length(), end + part.length() + 1);
            if (matches.test(part.toLowerCase(Locale.ROOT))) {
                return Optional.of(new LeftOut(name.substring(0, end), reason));
            }
        }
        return Optional.empty();
    }
}
