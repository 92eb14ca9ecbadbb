package stringent.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stringent.files.UserError;
import stringent.problem.PackageFiles;

/** Finds the problems of an archive, through any folders that wrap them, and names what it leaves out. */
final class Search {
    private static final int MAX_PROBLEMS = 200;
    private static final int MAX_NAMED = 8;
    private static final String OF_A_PROBLEM = "(?i).*\\.(zip|kpp)|(.*/)?problem(_\\w+)?\\.(json|md|conf)";

    private final List<Found> found = new ArrayList<>();
    private final List<String> folders = new ArrayList<>();

    private Search() {}

    /**
     * Without a manifest anywhere, all is one heap of tests.
     *
     * @param split whether each of a heap's {@link TestFamilies} is a problem, also without a file that says so
     */
    static List<Found> in(PackageFiles files, String label, boolean split) {
        if (files.isEmpty()) {
            throw new UserError("There are no files in " + label + ".");
        }
        var search = new Search();
        search.collect(new Found(label, files), "");
        List<Found> all = search.found.isEmpty() ? heaps(new Found(label, files), split) : search.withNotes(files);
        checkCount(label, all.size());
        return all;
    }

    private static void checkCount(String label, int problems) {
        if (problems > MAX_PROBLEMS) {
            throw new UserError(label + " holds over " + MAX_PROBLEMS + " problems. Import them in parts.");
        }
    }

    /** For a note. */
    static String few(List<String> names) {
        return String.join(", ", names.stream().limit(MAX_NAMED).toList()) + (names.size() > MAX_NAMED ? ", …" : "");
    }

    private void collect(Found place, String path) {
        if (place.isPackage()) {
            found.add(place);
            folders.add(path);
            return;
        }
        for (String folder : place.files().folders()) {
            collect(new Found(folder, place.files().under(folder)), path + folder + "/");
        }
    }

    private static List<Found> heaps(Found whole, boolean split) {
        PackageFiles files = unwrap(whole.files());
        var families = new TestFamilies(files);
        if (families.names().size() < 2 || !(split || families.areDescribedApart())) {
            return List.of(new Found(whole.label(), files));
        }
        checkCount(whole.label(), families.names().size());
        List<Found> parts = new ArrayList<>();
        families.names().forEach(name -> parts.addAll(heaps(new Found(name, families.filesOf(name)), false)));
        return noting(parts, families.strays());
    }

    private List<Found> withNotes(PackageFiles files) {
        Predicate<String> isTaken = name -> folders.stream().anyMatch(name::startsWith);
        List<String> strays = files.names().stream()
                .filter(name -> TestPair.isInput(name) || name.matches(OF_A_PROBLEM))
                .filter(isTaken.negate())
                .map(name -> TestPair.isInput(name) ? name.replaceFirst("/[^/]*$", "/") : name)
                .distinct()
                .toList();
        return noting(found.stream().map(Search::withNoteOnInner).toList(), strays);
    }

    /** The first problem carries the note on what belongs to none. */
    private static List<Found> noting(List<Found> problems, List<String> strays) {
        List<Found> all = new ArrayList<>(problems);
        if (!strays.isEmpty()) {
            String note = "These belong to none of the archive's problems, and were not read: %s.";
            all.set(0, all.get(0).noting(note.formatted(few(strays))));
        }
        return all;
    }

    private static Found withNoteOnInner(Found outer) {
        List<String> inner = outer.files().names().stream()
                .filter(name -> name.matches(".+/problem\\.(yaml|json|xml)"))
                .filter(name ->
                        Stream.of("data/", "attachments/", "additional_file/").noneMatch(name::startsWith))
                .toList();
        return inner.isEmpty()
                ? outer
                : outer.noting("Other problems lie inside this one's folder: %s. Import them on their own."
                        .formatted(few(inner)));
    }

    private static PackageFiles unwrap(PackageFiles files) {
        List<String> folders = files.folders();
        boolean wrapped = folders.size() == 1 && files.names().stream().allMatch(name -> name.contains("/"));
        return wrapped ? unwrap(files.under(folders.get(0))) : files;
    }
}
