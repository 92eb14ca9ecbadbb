package stringent.web.submission;

import java.util.Optional;
import stringent.language.SourceFile;

/** An upload as text for a page, with the lines that the compiler counts. */
public final class ShownSource {
    private ShownSource() {}

    /** Empty for a file that is not text. */
    public static Optional<String> of(SourceFile source) {
        String text = source.text();
        return text.indexOf('\0') >= 0
                ? Optional.empty()
                : Optional.of(text.replace("\r\n", "\n").replace('\r', '\n'));
    }
}
