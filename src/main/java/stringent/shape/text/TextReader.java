package stringent.shape.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import stringent.shape.declaration.Range;
import stringent.shape.form.TextForm;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.word.Dice;

/** Reads the texts of one field in one case, and holds them to their lengths and to the totals. */
public final class TextReader {
    private final InputReader in;
    private final String field;
    private final int total;
    private final long leftInAllCases;
    private final List<Text> texts = new ArrayList<>();
    private int letters;
    private TextForm form;
    private Supplier<String> label;
    private int[] kept = {};
    private int length;
    private long fingerprint;

    public TextReader(InputReader in, String field, TextForm form, int total) {
        this.in = in;
        this.field = field;
        this.form = form;
        this.label = () -> field;
        this.total = total;
        this.leftInAllCases = in.lettersLeftFor(field);
    }

    /** Reads the field's only text, and leaves the {@code ending} to be read. */
    public void read(char ending) throws IOException, Refusal {
        read(form, label, ending);
    }

    /** Reads one of its texts, which a complaint calls by the label. */
    public void read(TextForm next, Supplier<String> nextLabel, char ending) throws IOException, Refusal {
        form = next;
        label = nextLabel;
        length = 0;
        fingerprint = 0;
        form.read(in.cursor(), this, ending);
        if (in.keepsValues()) {
            texts.add(new Text(length, index -> kept[index]).stored());
        }
    }

    /** For a form to call while its cursor is at a letter. */
    public void checkRoom() throws Refusal {
        if (length == form.length().max()) {
            throw in.cursor().place().refuse(lengthRule() + ", but it goes on");
        }
        if (letters == total) {
            throw in.cursor()
                    .place()
                    .refuse("%s may have at most %s %ss in all".formatted(field, Range.grouped(total), form.unit()));
        }
        if (letters == leftInAllCases) {
            in.spend(field, letters + 1L, form.unit(), in.cursor().place());
        }
        in.countLetter();
    }

    public void add(int letter) {
        if (in.keepsValues()) {
            kept = length < kept.length ? kept : Arrays.copyOf(kept, 2 * length + 16);
            kept[length] = letter;
        }
        fingerprint = Dice.at(fingerprint, letter);
        length++;
        letters++;
    }

    /** For a form to call once the letters have ended. */
    public void checkEnough() throws IOException, Refusal {
        if (length < form.length().min()) {
            throw in.cursor().unexpected(lengthRule());
        }
    }

    private String lengthRule() {
        return label.get() + " must have " + form.length().of(form.unit());
    }

    public String label() {
        return label.get();
    }

    /** Of the last text. */
    public int length() {
        return length;
    }

    /** Of the last text. Among a million different ones, two are the same about once in 40 million lists. */
    public long fingerprint() {
        return fingerprint;
    }

    public int letters() {
        return letters;
    }

    /** Those that have been read, if the reader keeps values. */
    public List<Text> texts() {
        return texts;
    }
}
