package stringent.shape.kind;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import stringent.shape.declaration.Quantity;
import stringent.shape.text.Cursor.Place;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.InputReader;
import stringent.shape.text.TextReader;

/** Reads the items of a list, or the rows of a grid, in one case. */
final class ListReader {
    private final ListField list;
    private final InputReader in;
    private final String noun;
    private final TextReader reader;
    private final Map<Long, Integer> firstPlaces = new HashMap<>();
    private int firstLength;

    ListReader(ListField list, InputReader in, String noun) {
        this.list = list;
        this.in = in;
        this.noun = noun;
        this.reader = new TextReader(in, list.name(), list.form(), list.items().total());
    }

    void read() throws IOException, Refusal {
        Place start = in.cursor().place();
        int count = list.count().read(in, list.name(), noun, this::readItem);
        if (list.isOnOneLine()) {
            in.cursor().expect('\n');
        }
        in.spend(list.name(), reader.letters(), list.unit(), start);
        in.report(Quantity.countOf(list.name()), count, start);
        in.report(Quantity.lengthOf(list.name()), firstLength + list.form().fixedLength(), start);
        in.keep(values -> values.with(list.name(), reader.texts()));
    }

    private void readItem(int index) throws IOException, Refusal {
        if (list.isOnOneLine() && index > 0) {
            in.cursor().expect(' ');
        }
        Place start = in.cursor().place();
        reader.read(
                list.form(),
                () -> "%s %s of %s".formatted(noun, index + 1, list.name()),
                list.isOnOneLine() ? ' ' : '\n');
        if (!list.isOnOneLine()) {
            in.cursor().expect('\n');
        }
        firstLength = index == 0 ? reader.length() : firstLength;
        if (list.items().isEqualLength() && reader.length() != firstLength) {
            throw start.refuse("%s has length %s, but the first has length %s"
                    .formatted(reader.label(), reader.length(), firstLength));
        }
        Integer earlier = list.items().isDistinct() ? firstPlaces.putIfAbsent(reader.fingerprint(), index) : null;
        if (earlier != null) {
            throw start.refuse("%s repeats %s %s, and all must differ".formatted(reader.label(), noun, earlier + 1));
        }
    }
}
