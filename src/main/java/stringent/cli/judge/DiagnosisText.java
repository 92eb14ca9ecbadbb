package stringent.cli.judge;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import stringent.explain.diagnosis.Clue;
import stringent.explain.diagnosis.Diagnosis;
import stringent.explain.diagnosis.WrongTable;

/** A diagnosis, for a terminal. */
final class DiagnosisText {
    private DiagnosisText() {}

    static String of(Diagnosis diagnosis) {
        StringBuilder text = new StringBuilder("Where it goes wrong. " + diagnosis.message() + "\n");
        if (diagnosis.table() != null) {
            text.append(table(diagnosis.table()).indent(2));
        }
        if (diagnosis.stop() != null) {
            diagnosis.stop().values().forEach(held -> text.append("  %s = %s\n".formatted(held.name(), held.value())));
        }
        for (Clue clue : diagnosis.clues()) {
            text.append("  %s, line %d: %s\n    %s\n"
                    .formatted(clue.file(), clue.line(), clue.sourceLine().strip(), clue.reason()));
        }
        // Names and values are the program's own, and must not steer the terminal.
        return text.toString().replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
    }

    private static String table(WrongTable table) {
        List<WrongTable.Entry> entries = table.entries();
        int width = entries.stream()
                .flatMap(entry ->
                        List.of(entry.label(), "" + entry.index(), "" + entry.actual(), expected(entry)).stream())
                .mapToInt(String::length)
                .max()
                .orElse(1);
        return "%-9s %s\n".formatted("input", table.input().stripTrailing().replace("\n", "\n" + " ".repeat(10)))
                + row("index", entries, width, entry -> "" + entry.index())
                + row("", entries, width, WrongTable.Entry::label)
                + row("right", entries, width, DiagnosisText::expected)
                + row("yours", entries, width, entry -> "" + entry.actual())
                + row("", entries, width, entry -> entry.index() == table.index() ? "^" : "");
    }

    private static String expected(WrongTable.Entry entry) {
        return Objects.toString(entry.expected(), ".");
    }

    private static String row(
            String title, List<WrongTable.Entry> entries, int width, Function<WrongTable.Entry, String> cell) {
        return entries.stream()
                        .map(cell)
                        .map(text -> " ".repeat(width + 1 - text.length()) + text)
                        .collect(Collectors.joining("", "%-9s".formatted(title), ""))
                        .stripTrailing()
                + "\n";
    }
}
