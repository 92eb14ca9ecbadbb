package stringent.language.java.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stringent.language.Diagnostic;
import stringent.language.Mutant;
import stringent.language.java.edit.Junctions.Junction;
import stringent.language.java.trace.MutantWatch;

/**
 * One source written out with many mutants in it. Each junction becomes a choice among its mutated versions and itself,
 * by a number that the tracer supplies.
 */
final class BlendedSource {
    private static final String CHOICE = "\"" + MutantWatch.MARK + "\".length()";

    /** The part of the text that some mutants account for. */
    private record Stretch(int start, int end, List<Mutant> mutants) {}

    private final ParsedSource source;
    /** Outer ones come before those inside them, and a gap before the statement that follows it. */
    private final TreeMap<Junction, List<Mutant>> pending = new TreeMap<>(Comparator.comparingInt(Junction::start)
            .thenComparing(junction -> junction.start() != junction.end())
            .thenComparing(Junction::end, Comparator.reverseOrder()));

    private final List<Mutant> numbered;
    private final List<Stretch> stretches = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    /** Each mutant is added to {@code numbered}, and is chosen by its place there. */
    BlendedSource(ParsedSource source, Map<Junction, List<Mutant>> mutants, List<Mutant> numbered) {
        this.source = source;
        this.numbered = numbered;
        pending.putAll(mutants);
        copy(0, source.text().length());
    }

    String text() {
        return text.toString();
    }

    /** Those that a compile error is in; none if it is in the program's own text. */
    List<Mutant> blamedFor(Diagnostic error) {
        int offset = error.column() - 1;
        for (int line = 1, at = 0; line < error.line(); line++) {
            int next = text.indexOf("\n", at) + 1;
            offset += next - at;
            at = next;
        }
        for (Stretch stretch : stretches) {
            if (stretch.start() <= offset && offset < stretch.end()) {
                return stretch.mutants();
            }
        }
        return List.of();
    }

    private void copy(int start, int end) {
        int at = start;
        while (!pending.isEmpty() && pending.firstKey().start() < end) {
            Map.Entry<Junction, List<Mutant>> next = pending.pollFirstEntry();
            Junction junction = next.getKey();
            text.append(source.text(), at, junction.start());
            if (junction.isStatement()) {
                chooseStatement(junction, next.getValue());
            } else {
                chooseValue(junction, next.getValue());
            }
            at = junction.end();
        }
        text.append(source.text(), at, end);
    }

    /** Not a switch, which would take a break for its own. */
    private void chooseStatement(Junction junction, List<Mutant> mutants) {
        int first = numbered.size();
        write("{ if (%s >= %d && %s < %d) { ".formatted(CHOICE, first, CHOICE, first + mutants.size()), mutants);
        for (Mutant mutant : mutants) {
            boolean isLast = numbered.size() == first + mutants.size() - 1;
            text.append(isLast ? "" : "if (%s == %d) ".formatted(CHOICE, numbered.size()));
            write("{ " + version(junction, mutant) + (isLast ? " }" : " } else "), List.of(mutant));
            numbered.add(mutant);
        }
        text.append(" } else { ");
        copy(junction.start(), junction.end());
        text.append(" } }");
    }

    /** Each arm of a switch is checked against the type that is wanted, so an error lands in the mutant that has it. */
    private void chooseValue(Junction junction, List<Mutant> mutants) {
        write(" switch (" + CHOICE + ") { ", mutants);
        for (Mutant mutant : mutants) {
            write("case %d -> %s; ".formatted(numbered.size(), version(junction, mutant)), List.of(mutant));
            numbered.add(mutant);
        }
        text.append("default -> ");
        copy(junction.start(), junction.end());
        text.append("; }");
    }

    private String version(Junction junction, Mutant mutant) {
        return source.text().substring(junction.start(), mutant.start())
                + mutant.replacement()
                + source.text().substring(mutant.end(), junction.end());
    }

    private void write(String code, List<Mutant> mutants) {
        stretches.add(new Stretch(text.length(), text.length() + code.length(), mutants));
        text.append(code);
    }
}
