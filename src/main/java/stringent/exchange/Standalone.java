package stringent.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stringent.files.Bundled;
import stringent.problem.PackageFiles;

/** Makes an author's program compile with a bare javac, by giving it the source of the algorithms that it calls. */
final class Standalone {
    private static final String SOURCES = "algorithm-sources";
    private static final String PACKAGE = "stringent.algorithms.";
    private static final String PACKAGE_FOLDER = "stringent/algorithms/";
    private static final Pattern IMPORT = Pattern.compile("(?m)^[ \\t]*import\\s[^;]{0,400};[ \\t]*\\n?");
    private static final Pattern MEMBER_IMPORT =
            Pattern.compile("import\\s+(?:static\\s+)?stringent\\.algorithms\\.(\\w+)\\.([\\w*]+)\\s*;");
    private static final Pattern PACKAGE_LINE = Pattern.compile("(?m)^[ \\t]*package\\s[^;]{0,400};");
    private static final Pattern PUBLIC_TYPE = Pattern.compile(
            "(?m)^public\\s+((?:(?:final|abstract|sealed)\\s+){0,3}(?:class|record|enum|interface)\\s+([\\p{L}\\w$]+))");
    private static final Pattern DECLARED = Pattern.compile("\\b(?:class|record|enum|interface)\\s+(\\w+)");
    private static final Pattern WORD = Pattern.compile("\\b[A-Z]\\w*");

    private Standalone() {}

    /** The program's files by name. One file stays one file, unless its own names would clash with the library's. */
    static Map<String, String> of(PackageFiles program) {
        SortedMap<String, String> files = new TreeMap<>();
        program.names().forEach(name -> files.put(name, compilableAs(name, program.text(name))));
        String whole = String.join("\n", files.values());
        if (!whole.contains(PACKAGE) || !program.under("stringent/algorithms").isEmpty()) {
            return files;
        }
        SortedMap<String, String> library = usedBy(whole);
        boolean clashes = DECLARED.matcher(whole).results().anyMatch(type -> library.containsKey(type.group(1)));
        if (files.size() == 1 && !clashes && !MEMBER_IMPORT.matcher(whole).find()) {
            return Map.of(files.firstKey(), joined(whole, library));
        }
        library.forEach((name, source) -> files.put(PACKAGE_FOLDER + name + ".java", source));
        return files;
    }

    /** Stringent lets a public class differ from its file's name, and javac does not. */
    static String compilableAs(String fileName, String source) {
        return PUBLIC_TYPE
                .matcher(source)
                .replaceAll(type -> Matcher.quoteReplacement(
                        ("/" + fileName).endsWith("/" + type.group(2) + ".java") ? type.group() : type.group(1)));
    }

    private static SortedMap<String, String> usedBy(String program) {
        List<String> all = Bundled.list(SOURCES);
        SortedMap<String, String> used = new TreeMap<>();
        Deque<String> unread = new ArrayDeque<>(List.of(program));
        while (!unread.isEmpty()) {
            String code = unread.pop().replaceAll("(?m)^[ \\t]*(/\\*|\\*|//).*", "");
            for (MatchResult word : WORD.matcher(code).results().toList()) {
                String file = word.group() + ".java";
                if (all.contains(file) && !used.containsKey(word.group())) {
                    String source = new String(Bundled.read(SOURCES + "/" + file), UTF_8);
                    used.put(word.group(), source);
                    unread.push(source);
                }
            }
        }
        return used;
    }

    private static String joined(String program, Map<String, String> library) {
        Set<String> imports = new TreeSet<>();
        var body = new StringBuilder(withoutHeader(program, imports).replace(PACKAGE, ""));
        for (String source : library.values()) {
            String text = withoutHeader(source, imports);
            // Nothing can be imported from a class that has no package, so such names are written in full.
            for (MatchResult member : MEMBER_IMPORT.matcher(source).results().toList()) {
                text = text.replaceAll("(?<![\\w.])" + member.group(2) + "\\b", member.group(1) + ".$0");
            }
            body.append("\n\n").append(PUBLIC_TYPE.matcher(text).replaceAll("$1"));
        }
        Matcher own = PACKAGE_LINE.matcher(program);
        return (own.find() ? own.group() + "\n\n" : "")
                + imports.stream().map(line -> line + "\n").collect(Collectors.joining())
                + "\n" + body + "\n";
    }

    private static String withoutHeader(String source, Set<String> imports) {
        IMPORT.matcher(source)
                .results()
                .map(line -> line.group().strip())
                .filter(line -> !line.contains(PACKAGE))
                .forEach(imports::add);
        return IMPORT.matcher(PACKAGE_LINE.matcher(source).replaceFirst(""))
                .replaceAll("")
                .strip();
    }
}
