package stringent.language.java.function;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import stringent.language.SourceFile;
import stringent.language.java.source.Outline;
import stringent.language.java.source.SourceText;

/**
 * Which package a problem's included files are compiled in. An IDE puts a solution into a package, where a driver that has
 * none could not see it. So such files follow the solution.
 */
final class IncludedPackage {
    private IncludedPackage() {}

    /** That of the classes which they call; or else of the files that call them. Empty if they stay where they are. */
    static List<String> choose(List<SourceFile> included, Collection<SourceText> solution) {
        if (included.isEmpty()
                || included.stream().anyMatch(file -> !of(file.text()).isEmpty())) {
            return List.of();
        }
        Set<String> theirTypes = new HashSet<>();
        Set<String> needed = new HashSet<>();
        for (SourceFile file : included) {
            theirTypes.addAll(Outline.typesIn(file.text()));
            needed.addAll(Outline.wordsOf(file.text()));
        }
        needed.removeAll(theirTypes);
        List<Predicate<String>> signs = List.of(
                text -> !Collections.disjoint(Outline.typesIn(text), needed),
                text -> Outline.wordsOf(text).stream().anyMatch(theirTypes::contains),
                text -> true);
        return signs.stream()
                .map(sign -> solution.stream()
                        .map(SourceText::text)
                        .filter(sign)
                        .map(IncludedPackage::of)
                        .distinct()
                        .toList())
                .filter(packages -> !packages.isEmpty())
                .findFirst()
                .filter(packages -> packages.size() == 1)
                .map(packages -> packages.get(0))
                .orElse(List.of());
    }

    static List<String> of(String source) {
        return Outline.of(source).packageNames();
    }
}
