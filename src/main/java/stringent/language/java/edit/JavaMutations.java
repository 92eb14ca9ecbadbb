package stringent.language.java.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import stringent.files.UserError;
import stringent.language.CompileError;
import stringent.language.Diagnostic;
import stringent.language.Mutant;
import stringent.language.Mutations;
import stringent.language.Program;
import stringent.language.SourceFile;
import stringent.language.java.edit.Junctions.Junction;
import stringent.language.java.source.SourceText;
import stringent.language.trace.Place;

/** The mutants of a Java program. One thread uses it. */
public final class JavaMutations implements Mutations {
    /** Repairs are sought in no more source than this. That bounds the judge's own work, outside any sandbox. */
    private static final int MOST_CHARS = 64 << 10;
    /** Nor in one with a longer line, of which every mutant keeps a copy. */
    private static final int MOST_CHARS_IN_LINE = 2000;
    /** javac tells of twenty errors at a time. */
    private static final int MOST_BUILDS = 8;

    private static final List<String> JUMPS = List.of("return", "throw", "break", "continue", "while");
    private static final Pattern UNSET = Pattern.compile("variable (\\S+) might");

    private final List<SourceFile> files;
    private final List<SourceText> texts;
    private final Map<String, ParsedSource> parsed = new HashMap<>();
    private final Map<String, Junctions> junctions = new HashMap<>();

    public JavaMutations(List<SourceFile> files) {
        this.files = List.copyOf(files);
        this.texts = List.copyOf(SourceText.byJavacName(files).values());
    }

    @Override
    public List<Mutant> slips() {
        return texts.stream()
                .flatMap(text -> Mutator.mutantsOf(parsed(text.name())).stream())
                .toList();
    }

    @Override
    public List<Mutant> repairs(Predicate<Place> wanted) {
        List<Mutant> repairs = new ArrayList<>();
        int charsLeft = MOST_CHARS;
        for (SourceText text : texts) {
            boolean runs = IntStream.rangeClosed(1, text.lineCount())
                    .anyMatch(line -> wanted.test(new Place(text.name(), line)));
            if (runs
                    && text.text().length() <= charsLeft
                    && text.text().lines().allMatch(line -> line.length() <= MOST_CHARS_IN_LINE)) {
                charsLeft -= text.text().length();
                repairs.addAll(repairsOf(text.name(), wanted));
            }
        }
        return repairs;
    }

    private List<Mutant> repairsOf(String file, Predicate<Place> wanted) {
        try {
            junctions.put(file, new Junctions(parsed(file)));
            return Repairs.of(parsed(file), line -> wanted.test(new Place(file, line))).stream()
                    .filter(mutant -> blends(mutant) || mutant.sort() == Mutant.Sort.ROOM)
                    .toList();
        } catch (UserError | StackOverflowError cannotParse) {
            // The confined compiler has a deeper stack than this thread, and need not be this JDK's.
            return List.of();
        }
    }

    @Override
    public List<SourceFile> with(Mutant mutant) {
        String text = parsed(mutant.file()).text();
        return replacing(Map.of(
                mutant.file(),
                text.substring(0, mutant.start()) + mutant.replacement() + text.substring(mutant.end())));
    }

    @Override
    public boolean blends(Mutant mutant) {
        return junctionOf(mutant).isPresent();
    }

    @Override
    public Optional<Blend> blend(List<Mutant> mutants, Function<List<SourceFile>, Program> build) {
        Set<Mutant> kept = new LinkedHashSet<>(mutants);
        for (int builds = 0; builds < MOST_BUILDS && !kept.isEmpty(); builds++) {
            List<Mutant> numbered = new ArrayList<>();
            Map<String, BlendedSource> blended = write(kept, numbered);
            Map<String, String> changed = new HashMap<>();
            blended.forEach((file, source) -> changed.put(file, source.text()));
            try {
                return Optional.of(new Blend(build.apply(replacing(changed)), numbered));
            } catch (CompileError error) {
                Set<Mutant> blamed = new HashSet<>();
                error.diagnostics().forEach(fault -> blamed.addAll(blamedFor(fault, blended, numbered)));
                if (!kept.removeAll(blamed)) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    private Map<String, BlendedSource> write(Set<Mutant> mutants, List<Mutant> numbered) {
        Map<String, Map<Junction, List<Mutant>>> byFile = new TreeMap<>();
        for (Mutant mutant : mutants) {
            junctionOf(mutant)
                    .ifPresent(junction -> byFile.computeIfAbsent(mutant.file(), unused -> new HashMap<>())
                            .computeIfAbsent(junction, unused -> new ArrayList<>())
                            .add(mutant));
        }
        Map<String, BlendedSource> blended = new HashMap<>();
        byFile.forEach((file, ofFile) -> blended.put(file, new BlendedSource(parsed(file), ofFile, numbered)));
        return blended;
    }

    /** A mutant can also cause an error elsewhere: by leaving a variable unset, a method without result, or no constant. */
    private List<Mutant> blamedFor(Diagnostic error, Map<String, BlendedSource> blended, List<Mutant> all) {
        BlendedSource source = blended.get(error.file());
        List<Mutant> within = source == null ? List.of() : source.blamedFor(error);
        Matcher unset = UNSET.matcher(error.message());
        List<Mutant> setters = unset.find()
                ? all.stream().filter(mutant -> removes(mutant, unset.group(1))).toList()
                : List.of();
        if (!setters.isEmpty() || !within.isEmpty()) {
            return setters.isEmpty() ? within : setters;
        }
        Predicate<Mutant> suspect = error.message().contains("missing return") || unset.find(0)
                ? mutant -> JUMPS.stream().anyMatch(word -> removes(mutant, word))
                : mutant -> mutant.changedLine().contains("final ");
        return all.stream().filter(suspect).toList();
    }

    /** Whether it takes out a statement that has this word, or puts another in the place of the word where it is assigned. */
    private boolean removes(Mutant mutant, String word) {
        String text = parsed(mutant.file()).text();
        String replaced = text.substring(mutant.start(), mutant.end());
        if (replaced.equals(word)) {
            String rest = text.substring(mutant.end()).stripLeading();
            return SourceVersion.isKeyword(word) || (rest.startsWith("=") && !rest.startsWith("=="));
        }
        return (mutant.replacement().equals(Mutator.DROPPED) || replaced.equals(word + ";"))
                && Pattern.compile("\\b" + Pattern.quote(word) + "\\b")
                        .matcher(replaced)
                        .find();
    }

    private Optional<Junction> junctionOf(Mutant mutant) {
        return Optional.ofNullable(junctions.get(mutant.file())).flatMap(known -> known.of(mutant));
    }

    private List<SourceFile> replacing(Map<String, String> changedTexts) {
        return IntStream.range(0, files.size())
                .mapToObj(i -> Optional.ofNullable(changedTexts.get(texts.get(i).name()))
                        .map(text -> new SourceFile(files.get(i).name(), text))
                        .orElse(files.get(i)))
                .toList();
    }

    private ParsedSource parsed(String file) {
        return parsed.computeIfAbsent(
                file,
                name -> new ParsedSource(texts.stream()
                        .filter(text -> text.name().equals(name))
                        .findFirst()
                        .orElseThrow()));
    }
}
