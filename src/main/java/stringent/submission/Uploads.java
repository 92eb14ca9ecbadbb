package stringent.submission;

import stringent.files.UserError;
import stringent.language.SourceFile;

/** What is checked of an upload before it is stored. Whether it is Java at all is for the compiler to say. */
final class Uploads {
    private static final int MAX_NAME = 255;

    private Uploads() {}

    static byte[] checkedBytes(SourceFile source) {
        byte[] bytes = source.bytes();
        if (bytes.length > SourceFile.MAX_BYTES) {
            throw new UserError("The source is over " + SourceFile.MAX_BYTES / 1024
                    + " KiB, the most that may be sent. Send one .java file, with no test data in it.");
        }
        return bytes;
    }

    /** Some browsers send a whole path. A name that is too long keeps its end, which tells the kind of file. */
    static String fileName(SourceFile source) {
        String path = source.name().replace('\\', '/');
        String name = path.substring(path.lastIndexOf('/') + 1)
                .replaceAll("[\\p{Cc}\\p{Cf}]", "")
                .strip();
        return name.substring(Math.max(0, name.length() - MAX_NAME));
    }
}
