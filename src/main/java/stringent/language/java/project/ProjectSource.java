package stringent.language.java.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import stringent.files.RelativeNames;
import stringent.language.SourceFile;
import stringent.language.java.source.JavaTokens;

/** A Java file of a project, and what its tokens say about its part in it. Comments and strings say nothing. */
final class ProjectSource {
    private static final Set<String> TEST_LIBRARIES = Set.of("org.junit", "junit.framework", "org.testng");

    private final SourceFile file;
    private final List<String> packageNames = new ArrayList<>();
    private final Set<String> words = new HashSet<>();
    private final Set<String> types = new HashSet<>();
    private boolean inPackageLine;
    private boolean usesTestLibrary;
    private boolean hasMain;
    private boolean readsInput;
    private String last = "";
    private String lastButOne = "";

    ProjectSource(SourceFile file) {
        this.file = file;
        JavaTokens.scan(file.text(), token -> take(token.text()));
    }

    private void take(String token) {
        inPackageLine &= !token.equals(";");
        if (JavaTokens.isWord(token)) {
            takeWord(token);
        }
        lastButOne = last;
        last = token;
    }

    private void takeWord(String word) {
        words.add(word);
        if (inPackageLine) {
            packageNames.add(word);
        }
        inPackageLine |= last.isEmpty() && word.equals("package");
        hasMain |= last.equals("void") && word.equals("main");
        if (JavaTokens.beginsType(last)) {
            types.add(word);
        } else if (last.equals(".")) {
            String qualified = lastButOne + "." + word;
            usesTestLibrary |= TEST_LIBRARIES.contains(qualified);
            readsInput |= qualified.equals("System.in");
        }
    }

    SourceFile file() {
        return file;
    }

    String name() {
        return file.name();
    }

    boolean isEmpty() {
        return file.text().isBlank();
    }

    /** A solution with a stray import is none, and is better told to delete that line. */
    boolean isUnitTest() {
        return usesTestLibrary && !(hasMain && readsInput) && !declares("Solution");
    }

    /** Lowest for the file that a reader would open first. */
    int rank() {
        return hasMain ? (readsInput ? 0 : 1) : 2;
    }

    boolean isCopyOf(ProjectSource other) {
        return Arrays.equals(file.bytes(), other.file.bytes());
    }

    boolean mentions(String type) {
        return words.contains(type);
    }

    boolean declares(String type) {
        return types.contains(type);
    }

    /** The class that its name promises. */
    String className() {
        return RelativeNames.lastPart(name()).replaceFirst("(?s)\\..*", "");
    }

    /** Its name as javac would have it, below the folders of its package. */
    String nameInPackage() {
        List<String> parts = new ArrayList<>(packageNames);
        parts.add(RelativeNames.lastPart(name()));
        return String.join("/", parts);
    }

    /** The folders between {@code root} and those of its package. So a package called "build" is not among them. */
    List<String> foldersOutsidePackage(String root) {
        List<String> parts = List.of(name().substring(root.length()).split("/", -1));
        int end = parts.size() - 1;
        for (int i = packageNames.size() - 1; i >= 0 && end > 0; i--, end--) {
            if (!parts.get(end - 1).equalsIgnoreCase(packageNames.get(i))) {
                break;
            }
        }
        return parts.subList(0, end);
    }
}
