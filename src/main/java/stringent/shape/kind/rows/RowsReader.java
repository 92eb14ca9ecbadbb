package stringent.shape.kind.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stringent.shape.declaration.Quantity;
import stringent.shape.text.Cursor;
import stringent.shape.text.Cursor.Place;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.InputReader;
import stringent.shape.text.Text;
import stringent.shape.text.TextReader;

/** Reads the rows of one case. */
final class RowsReader {
    private final RowsField field;
    private final InputReader in;
    private final Cursor cursor;
    private final long[] values;
    private final Rows.Builder rows;
    private final @Nullable TextReader words;

    RowsReader(RowsField field, InputReader in) {
        this.field = field;
        this.in = in;
        this.cursor = in.cursor();
        this.values = field.layout().where().values(in::known);
        this.rows = new Rows.Builder(field.layout());
        this.words = field.contents()
                .map(held -> new TextReader(in, field.name(), held.form(), field.total()))
                .orElse(null);
    }

    void read() throws IOException, Refusal {
        Place start = cursor.place();
        int count = field.count().read(in, field.name(), "line", index -> readRow());
        in.report(Quantity.countOf(field.name()), count, start);
        in.keep(one -> rows.build().into(one, field.name()));
    }

    private void readRow() throws IOException, Refusal {
        in.spend(field.name(), 1, field.unit(), cursor.place());
        RowForm form = readCommand();
        List<Text> texts = new ArrayList<>();
        for (int i = 0; i < form.cells().size(); i++) {
            if (i > 0 || !form.command().isEmpty()) {
                cursor.expect(' ');
            }
            RowForm.Cell cell = form.cells().get(i);
            if (cell.word() == null || words == null) {
                values[cell.index()] = cursor.number(cell.name(), cell.range(values));
            } else {
                words.read(cell.word(), cell::name, ' ');
                texts.add(in.keepsValues() ? words.texts().get(words.texts().size() - 1) : Text.EMPTY);
            }
        }
        cursor.expect('\n');
        if (in.keepsValues()) {
            rows.add(form, values, texts);
        }
    }

    private RowForm readCommand() throws IOException, Refusal {
        for (RowForm form : field.layout().forms()) {
            if (form.command().isEmpty() || cursor.isAt(form.command(), ' ')) {
                cursor.expect(form.command());
                return form;
            }
        }
        throw cursor.unexpected("expected one of the commands "
                + field.layout().forms().stream().map(RowForm::command).collect(Collectors.joining(", ")));
    }
}
