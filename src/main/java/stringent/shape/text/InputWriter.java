package stringent.shape.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.InputLayout.Framing;
import stringent.shape.kind.Field;

/** Turns cases into the bytes of a test file: the cases here, and each field by its kind. */
public final class InputWriter {
    private final InputLayout layout;
    private final OutputStream out;
    private final byte[] buffer = new byte[8192];
    private int used;

    public InputWriter(InputLayout layout, OutputStream out) {
        this.layout = layout;
        this.out = out;
    }

    public static byte[] bytesOf(InputLayout layout, List<Case> cases) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new InputWriter(layout, bytes).write(cases);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** One field of a case, as if it ended its line. */
    public static String textOf(InputLayout layout, Field field, Case values) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        InputWriter writer = new InputWriter(layout, bytes);
        try {
            field.write(values, writer, '\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        bytes.write(writer.buffer, 0, writer.used);
        return bytes.toString(UTF_8);
    }

    public void write(List<Case> cases) throws IOException {
        Framing framing = layout.cases().framing();
        if (framing == Framing.COUNT_LINE) {
            append(cases.size() + "\n");
        }
        for (Case values : cases) {
            for (List<Field> line : layout.lines()) {
                for (int i = 0; i < line.size(); i++) {
                    line.get(i).write(values, this, i == line.size() - 1 ? '\n' : ' ');
                }
            }
        }
        if (framing == Framing.TERMINATOR) {
            append(layout.cases().terminator() + "\n");
        }
        out.write(buffer, 0, used);
        out.flush();
    }

    public InputLayout layout() {
        return layout;
    }

    public void append(String text) throws IOException {
        for (byte next : text.getBytes(UTF_8)) {
            put(next);
        }
    }

    public void append(int letter) throws IOException {
        if (letter >= 0 && letter < 0x80) {
            put((byte) letter);
        } else {
            append(Letter.spelled(letter));
        }
    }

    private void put(byte next) throws IOException {
        if (used == buffer.length) {
            out.write(buffer);
            used = 0;
        }
        buffer[used++] = next;
    }
}
