package stringent.web.authoring;

import java.util.List;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.web.submission.Changes;

/** Which files a page can show as text, and what changed between two. */
final class Texts {
    private static final int MAX_SHOWN_BYTES = 256 * 1024;

    private Texts() {}

    static boolean isText(Content file) {
        return !file.isLargerThan(MAX_SHOWN_BYTES) && file.text().indexOf('\0') < 0;
    }

    /** Empty if they are the same, or too long to compare. */
    static List<Changes.Line> changes(String older, String newer) {
        try {
            return Changes.between(older, newer);
        } catch (UserError tooLong) {
            return List.of();
        }
    }
}
