package stringent.language.java.bytecode;

import static java.util.stream.Collectors.joining;

import java.util.List;
import stringent.files.UserError;
import stringent.language.SourceSet;
import stringent.language.java.bytecode.MainFinder.Entry;

/**
 * Chooses among the main methods of several files. A project often has an IDE's template as its Main, and
 * demonstrations in its helpers. So the main that reads the input is run; of several such, that of Main. The choice is
 * always told, and anything less clear is refused.
 */
final class ProjectMain {
    /** Each is followed through the whole program, outside the sandbox. */
    private static final int MAX_MAINS = 2 * SourceSet.MAX_FILES;

    private ProjectMain() {}

    static Entry choose(Classes classes, List<Entry> all) {
        List<Entry> reading = reading(classes, all);
        Entry chosen = chosenOf(reading.isEmpty() ? all : reading);
        String name = Classes.binaryName(chosen.type());
        if (reading.isEmpty()) {
            return chosen.remarking("The main method of %s was run, and it never reads the input.".formatted(name));
        }
        if (all.size() == 1) {
            return chosen;
        }
        return reading.size() == 1
                ? chosen.remarking("Of the main methods in %s, that of %s was run: no other reads the input."
                        .formatted(names(all), name))
                : chosen.remarking("Of the main methods in %s, that of %s was run. To run another, remove this one."
                        .formatted(names(reading), name));
    }

    static List<Entry> reading(Classes classes, List<Entry> entries) {
        if (entries.size() > MAX_MAINS) {
            throw ambiguous(entries);
        }
        return entries.stream()
                .filter(entry -> InputUse.mayRead(classes, entry))
                .toList();
    }

    private static Entry chosenOf(List<Entry> rivals) {
        List<Entry> declared =
                MainFinder.narrowed(rivals, entry -> entry.type().methods.contains(entry.method()));
        if (declared.stream().map(entry -> entry.type().sourceFile).distinct().count() == 1) {
            return MainFinder.preferred(declared);
        }
        List<Entry> named = MainFinder.narrowed(
                declared, entry -> MainFinder.simpleName(entry.type()).equals("Main"));
        if (named.size() > 1) {
            throw ambiguous(named);
        }
        return named.get(0);
    }

    private static UserError ambiguous(List<Entry> entries) {
        return new UserError(("Each of %s has a main method, and there is no telling which is your solution."
                        + " Keep main in the one to run, and remove or rename it in the others.")
                .formatted(names(entries)));
    }

    private static String names(List<Entry> entries) {
        return entries.stream()
                        .limit(MainFinder.MAX_NAMED)
                        .map(entry -> Classes.binaryName(entry.type()))
                        .collect(joining(", "))
                + (entries.size() > MainFinder.MAX_NAMED ? ", …" : "");
    }
}
