package stringent.shape.kind.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import stringent.shape.declaration.Numbers;
import stringent.shape.declaration.Quantity;
import stringent.shape.declaration.Range;
import stringent.shape.declaration.ValidatorSource;
import stringent.shape.text.InputWriter;

/** Writes rows out: as an input, as sentences and as a validator's code. */
final class RowsText {
    private RowsText() {}

    static void write(Rows rows, InputWriter out) throws IOException {
        for (int row = 0; row < rows.size(); row++) {
            RowForm form = rows.form(row);
            out.append(form.command());
            for (int i = 0; i < form.cells().size(); i++) {
                if (i > 0 || !form.command().isEmpty()) {
                    out.append(' ');
                }
                RowForm.Cell cell = form.cells().get(i);
                if (cell.word() == null) {
                    out.append(Integer.toString(rows.number(row, cell.index())));
                } else {
                    cell.word().write(rows.word(row, cell.index()), out);
                }
            }
            out.append('\n');
        }
    }

    static List<String> constraints(RowsField field) {
        RowLayout layout = field.layout();
        List<String> sentences = new ArrayList<>();
        boolean isOneLine = field.count().range().max() == 1;
        sentences.add((isOneLine ? "%s has %s, of the form %s%s." : "%s has %s, each of the form %s%s.")
                .formatted(
                        field.name(),
                        field.count().range().of("line"),
                        layout.forms().stream()
                                .map(form -> '"' + form.written() + '"')
                                .collect(Collectors.joining(" or ")),
                        field.count().inWords()));
        if (!layout.where().chains().isEmpty()) {
            sentences.add((isOneLine ? "In it: %s." : "In each: %s.")
                    .formatted(String.join("; ", layout.where().chains())));
        }
        layout.where().quantities().stream()
                .map(quantity -> "|" + quantity.field() + "|")
                .distinct()
                .filter(bars -> layout.where().chains().stream().anyMatch(chain -> chain.contains(bars)))
                .forEach(bars -> sentences.add("%s is the length of %s.".formatted(bars, bars.replace("|", ""))));
        layout.forms().stream()
                .flatMap(form -> form.words().stream())
                .distinct()
                .forEach(word -> sentences.add("%s has %s."
                        .formatted(word.name(), layout.words().get(word.index()).inWords())));
        long mostInRow =
                layout.forms().stream().mapToLong(RowForm::mostLetters).max().orElseThrow();
        if (field.total() < field.count().range().max() * mostInRow) {
            sentences.add("The words in %s have at most %s letters in all."
                    .formatted(field.name(), Range.grouped(field.total())));
        }
        return sentences;
    }

    static void export(RowsField field, ValidatorSource source) {
        String before = source.variable(field.name(), "before");
        source.add("long %s = letters;".formatted(before));
        field.count().export(source, field.name(), () -> {
            for (RowForm form : field.layout().forms()) {
                String start = form.command().isEmpty()
                        ? ""
                        : form.command() + (form.cells().isEmpty() ? "\n" : " ");
                source.block("if (skip(%s))".formatted(ValidatorSource.quoted(start)), () -> {
                    exportCells(form, field.layout().where(), source);
                    source.add("continue;");
                });
            }
            source.require("false", "expected a command");
        });
        source.require("letters - %s <= %s".formatted(before, field.total()), "too many letters in " + field.name());
        source.spend(field.name(), source.variable(Quantity.countOf(field.name())));
    }

    private static void exportCells(RowForm form, Where where, ValidatorSource source) {
        for (int i = 0; i < form.cells().size(); i++) {
            RowForm.Cell cell = form.cells().get(i);
            char ending = i == form.cells().size() - 1 ? '\n' : ' ';
            source.add(
                    cell.word() == null
                            ? "long cell%s = number(%s, %s);"
                                    .formatted(
                                            cell.index(),
                                            ValidatorSource.quoted(ending),
                                            ValidatorSource.bounds(Numbers.VALUES))
                            : cell.word().export(ending) + ";");
        }
        for (Inequality each : form.stated().all()) {
            source.require(
                    each.written(slot ->
                            slot < Inequality.FIRST_QUANTITY ? "cell" + slot : source.variable(where.quantityAt(slot))),
                    "the numbers must satisfy " + String.join(" and ", where.chains()));
        }
    }
}
