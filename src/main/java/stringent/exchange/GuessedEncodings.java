package stringent.exchange;

import java.util.List;
import java.util.Optional;
import stringent.files.Content;
import stringent.files.TextDecoder;
import stringent.problem.PackageFiles;

/** Notes on each manifest, statement or sample's description whose text may not be what its author typed. */
public final class GuessedEncodings {
    private GuessedEncodings() {}

    static List<String> in(PackageFiles files) {
        return files.asMap().entrySet().stream()
                .flatMap(file ->
                        doubt(file.getKey(), file.getValue()).map(doubt -> file.getKey() + " " + doubt).stream())
                .toList();
    }

    /** The rest of a sentence whose subject is the file. */
    public static Optional<String> doubt(String path, Content file) {
        if (!path.matches("(\\w*statement/|data/sample/)?[^/]*\\.(yaml|md|tex)")
                || file.isLargerThan(PackageFiles.MAX_TEXT_BYTES)) {
            return Optional.empty();
        }
        TextDecoder.Reading reading = TextDecoder.inAnyCodePage(file.bytes());
        if (!reading.charset().name().startsWith("UTF")) {
            return Optional.of(
                    "is not UTF-8, and was read as " + reading.charset() + ". If it looks wrong, save it as UTF-8.");
        }
        return reading.text().contains("\uFFFD")
                ? Optional.of("has a damaged character, which shows as \uFFFD. Type it again.")
                : Optional.empty();
    }
}
