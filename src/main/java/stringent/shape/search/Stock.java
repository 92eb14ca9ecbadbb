package stringent.shape.search;

import java.util.List;
import stringent.shape.declaration.InputLayout;
import stringent.shape.form.TextForm;
import stringent.shape.kind.Field;
import stringent.shape.text.Case;
import stringent.shape.text.Text;

/**
 * What is to be planted in one case.
 *
 * @param given by field, the texts that it is to hold
 * @param filler the letter with which texts are lengthened
 * @param number a value worth trying for the free numbers
 */
public record Stock(InputLayout layout, Case given, int filler, int number) {
    public List<Text> texts(String name) {
        return given.list(name);
    }

    /** Makes room in a text that bounds another, once it has been planted. */
    public Case lengthen(Case partial, String name, int wholeLength) {
        TextForm form = layout.field(name).formAt(0);
        return partial.has(name)
                ? partial.mapTexts(name, text -> form.lengthened(text, wholeLength - form.fixedLength(), filler))
                : partial;
    }

    /** A field may need another that comes after it, and that one may then grow. */
    Case planted() {
        Case one = Case.EMPTY;
        for (int round = 0; round < 3; round++) {
            for (Field field : layout.fields()) {
                one = field.planted(one, this);
            }
        }
        return one;
    }
}
