package stringent.language.java.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import stringent.language.CompileError;
import stringent.language.SourceFile;
import stringent.language.SourceSet;

/** Recognises uploads that are not Java source, so that the student hears that and not a page of syntax errors. */
public final class NotJava {
    private static final String WHAT_TO_SEND = " Send your Java source: the plain-text file that ends in .java.";

    private record Signature(String start, String within, String kind) {}

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("\u00ca\u00fe\u00ba\u00be", "", "a compiled .class file"),
            new Signature("PK\3\4", "word/", "a Word document (.docx)"),
            new Signature("PK\3\4", "META-INF/MANIFEST.MF", "a .jar file"),
            new Signature("PK\3\4", "", "a zip archive or an office document"),
            new Signature("\u00d0\u00cf\021\u00e0", "", "a Word or other office document"),
            new Signature("{\\rtf", "", "a rich-text document"),
            new Signature("%PDF", "", "a PDF document"),
            new Signature("\211PNG", "", "a picture"),
            new Signature("\u00ff\u00d8\u00ff", "", "a picture"),
            new Signature("\177ELF", "", "a compiled program"),
            new Signature("\037\213", "", "a compressed archive"),
            new Signature("Rar!", "", "a RAR archive, and only zips are opened here"),
            new Signature("7z\274\257", "", "a 7z archive, and only zips are opened here"));

    private record Language(String name, List<String> endings, Pattern telltale) {}

    private static final List<Language> LANGUAGES = List.of(
            new Language(
                    "C or C++",
                    List.of(".c", ".cc", ".cpp", ".cxx"),
                    Pattern.compile("(?m)^[ \\t]*+(#[ \\t]*+include[ \\t]*+[<\"]|using namespace \\w)")),
            new Language(
                    "Python",
                    List.of(".py", ".ipynb"),
                    Pattern.compile("(?m)^(def \\w++\\(|from \\w++ import |import sys[ \\t]*+$|print\\([^;\\n]*+$"
                            + "|[\\w, ]++= ?(int\\()?input\\()")));

    private NotJava() {}

    /** Refuses what is plainly not worth compiling. */
    public static void check(List<SourceFile> files) {
        firstOf(files, NotJava::plainly).ifPresent(error -> {
            throw error;
        });
    }

    /** The compiler's error, or a better one if a file that it blames appears to be something else. */
    public static CompileError explain(CompileError error, List<SourceFile> files) {
        Predicate<SourceFile> blamed = file -> files.size() == 1
                || error.diagnostics().stream().anyMatch(fault -> fault.file().equals(file.name()));
        return firstOf(files, file -> blamed.test(file) ? otherwise(file) : Optional.empty())
                .orElse(error);
    }

    private static Optional<CompileError> firstOf(
            List<SourceFile> files, Function<SourceFile, Optional<String>> fault) {
        return files.stream()
                .flatMap(file ->
                        fault.apply(file).map(said -> files.size() > 1 ? file.name() + ": " + said : said).stream())
                .findFirst()
                .map(CompileError::new);
    }

    private static Optional<String> plainly(SourceFile file) {
        String raw = new String(file.bytes(), ISO_8859_1);
        for (Signature signature : SIGNATURES) {
            if (raw.startsWith(signature.start()) && raw.contains(signature.within())) {
                return Optional.of("This looks like " + signature.kind() + "." + WHAT_TO_SEND);
            }
        }
        if (file.sizeBytes() > SourceSet.MAX_BYTES) {
            return Optional.of(SourceSet.tooLarge().getMessage());
        }
        return file.text().isBlank()
                ? Optional.of("The file is empty. Was it saved before it was sent?" + WHAT_TO_SEND)
                : Optional.empty();
    }

    /** What else a file that did not compile appears to be. A guess, so it is never made of one that does compile. */
    static Optional<String> otherwise(SourceFile file) {
        String text = file.text();
        long controls = text.chars().filter(c -> c < '\t').count();
        if (controls * 100 > text.length()) {
            return Optional.of("This looks like a binary file, not text." + WHAT_TO_SEND);
        }
        String name = file.name().toLowerCase(Locale.ROOT);
        return LANGUAGES.stream()
                .filter(language -> language.endings().stream().anyMatch(name::endsWith)
                        || language.telltale().matcher(text).find())
                .findFirst()
                .map(language -> "This looks like " + language.name() + ", and this judge takes Java." + WHAT_TO_SEND);
    }
}
