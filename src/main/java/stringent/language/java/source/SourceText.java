package stringent.language.java.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import stringent.language.SourceFile;

/** A decoded source file with LF line ends, under the name that messages give it. */
public record SourceText(String name, String text) {
    private static final int MAX_NAME_CHARS = 100;
    private static final int MAX_SHOWN_CHARS = 300;
    private static final Set<String> NOT_CLASS_NAMES = Set.of("var", "yield", "record", "sealed", "permits");

    /** A lone file, which gets a name that javac accepts. */
    public static SourceText of(SourceFile file) {
        return new SourceText(
                javaName(file.name()), file.text().replace("\r\n", "\n").replace('\r', '\n'));
    }

    /**
     * Each by the name that javac, class files and stack traces know it by. That name has no folders, and is made
     * distinct, as files of different packages may share one. Several files keep their own names for messages.
     */
    public static Map<String, SourceText> byJavacName(List<SourceFile> files) {
        Map<String, SourceText> sources = new LinkedHashMap<>();
        for (SourceFile file : files) {
            SourceText source = of(file);
            String name = source.name();
            while (sources.containsKey(name)) {
                name = "_" + name;
            }
            sources.put(name, files.size() == 1 ? source : new SourceText(file.name(), source.text()));
        }
        return sources;
    }

    /** A compact source file takes its class name from here, and uploads have names such as "kmp (1).java.txt". */
    private static String javaName(String uploaded) {
        String base = uploaded.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?s)[. (].*", "");
        boolean usable = SourceVersion.isName(base)
                && base.length() <= MAX_NAME_CHARS
                && !NOT_CLASS_NAMES.contains(base)
                && base.codePoints().noneMatch(Character::isIdentifierIgnorable);
        return (usable ? base : "Main") + ".java";
    }

    public int lineCount() {
        return lineOf(text.length());
    }

    /** Lines count from 1. */
    public int lineOf(int offset) {
        return (int) text.substring(0, offset).chars().filter(c -> c == '\n').count() + 1;
    }

    public int columnOf(int offset) {
        return offset - text.lastIndexOf('\n', offset - 1);
    }

    /** Empty if there is no such line. */
    public String line(int number) {
        List<String> lines = text.lines().toList();
        String line = number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
        return line.length() > MAX_SHOWN_CHARS ? line.substring(0, MAX_SHOWN_CHARS) + "..." : line;
    }
}
