package stringent.shape.text;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import stringent.shape.declaration.Field;
import stringent.shape.declaration.InputLayout;

/** Turns cases into the bytes of a test file. */
public final class InputWriter {
    private final InputLayout layout;
    private final OutputStream out;
    private final byte[] buffer = new byte[8192];
    private int used;

    public InputWriter(InputLayout layout, OutputStream out) {
        this.layout = layout;
        this.out = out;
    }

    public void write(List<Case> cases) throws IOException {
        InputLayout.Framing framing = layout.cases().framing();
        if (framing == InputLayout.Framing.COUNT_LINE) {
            append(cases.size() + "\n");
        }
        for (Case values : cases) {
            for (List<Field> line : layout.lines()) {
                writeLine(line, values);
            }
        }
        if (framing == InputLayout.Framing.TERMINATOR) {
            append(layout.cases().terminator() + "\n");
        }
        out.write(buffer, 0, used);
        out.flush();
    }

    private void writeLine(List<Field> line, Case values) throws IOException {
        for (int i = 0; i < line.size(); i++) {
            Field field = line.get(i);
            String ending = i == line.size() - 1 ? "\n" : " ";
            if (field instanceof Field.Strings) {
                for (CharSequence string : values.list(field.name())) {
                    append(string);
                    append(ending);
                }
            } else if (field instanceof Field.Measure measure) {
                append(values.measure(layout.strings(measure.of())) + ending);
            } else {
                append(values.number(field.name()) + ending);
            }
        }
    }

    private void append(CharSequence text) throws IOException {
        int length = text.length();
        for (int i = 0; i < length; i++) {
            if (used == buffer.length) {
                out.write(buffer);
                used = 0;
            }
            buffer[used++] = (byte) text.charAt(i);
        }
    }
}
