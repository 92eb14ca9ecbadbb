package stringent.authoring.draft;

import stringent.files.Hashes;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.shape.Shape;

/**
 * The text of one file, as it came back from an editor. Blank text removes the file.
 *
 * @param base the {@link #base} of the text that the editor was given
 */
public record Edit(String path, String base, String text) {
    private static final int FINGERPRINT_DIGITS = 32;

    /** A file as an editor is given it. One that does not exist yet is empty. */
    public static Edit open(PackageFiles files, String path) {
        String text = files.has(path) ? files.text(path) : "";
        return new Edit(path, fingerprint(text), text);
    }

    boolean changesNothing() {
        return fingerprint(text).equals(base);
    }

    boolean sameTextAs(Edit other) {
        return fingerprint(text).equals(fingerprint(other.text));
    }

    /** A test may well be empty, so it is never removed this way. */
    PackageFiles applyTo(PackageFiles files) {
        if (text.isBlank() && !path.matches(".*\\.(in|ans)")) {
            return files.only(name -> !name.equals(path));
        }
        if (path.matches("data/(sample|secret)/.*\\.in") && files.has(Layout.SHAPE)) {
            // A text box hides spaces at the ends of lines, which a shape does not allow.
            return files.with(path, Shape.tidy(files.text(Layout.SHAPE), text));
        }
        return files.with(path, text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    }

    /** Saving adds a last line end, which must not count as someone's change. */
    private static String fingerprint(String text) {
        return Hashes.sha256(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text)
                .substring(0, FINGERPRINT_DIGITS);
    }
}
