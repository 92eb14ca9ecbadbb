package stringent.web.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import stringent.files.UserError;
import stringent.language.LeftOut;
import stringent.language.SentFile;
import stringent.language.SentSolution;
import stringent.language.SourceSet;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Upload;

/** The one solution in a form. Where there are two, neither is taken: the wrong one would cost an attempt. */
final class SentSource {
    /** The largest zip, and the form around it. */
    static final long BODY_BYTES = SentSolution.MAX_ZIP_BYTES + (4 << 10);

    private static final int MAX_LEFT_OUT_CHARS = 400;

    private SentSource() {}

    /** Chosen files take the place of the editor's text, unless that would lose something that was typed. */
    static SourceSet fromPage(Request request) {
        Form form = request.form();
        form.refuseFilesBut("file");
        if (form.uploads("file").isEmpty()) {
            return typed(form).alsoLeftOut(leftOutEarlier(form));
        }
        SourceSet chosen = uploaded(form.uploads("file"));
        List<EditorFile> typed = EditorFile.typedIn(form);
        String text = EditorFile.fingerprint(typed);
        boolean untouched = typed.stream().allMatch(file -> file.text().isBlank())
                || form.text("served").equals(text);
        boolean opened = EditorFile.allOf(chosen)
                .map(EditorFile::fingerprint)
                .filter(text::equals)
                .isPresent();
        // The page's script opens chosen files in the editor, or says that they are sent instead.
        if (untouched || opened || request.isFromScript()) {
            return chosen;
        }
        throw new UserError(("You chose %s and also typed in the editor, so nothing was sent and no attempt was used."
                        + " Send the text below as it is, or empty the editor and choose the file again.")
                .formatted(form.uploads("file").get(0).fileName()));
    }

    /** As the uploads {@code file}, or as the uploads or texts {@code source}. */
    static SourceSet fromProgram(Form form) {
        List<List<Upload>> uploads = Stream.of("file", "source")
                .map(form::uploads)
                .filter(files -> !files.isEmpty())
                .toList();
        long texts = Stream.of("file", "source")
                .filter(name -> form.all(name).stream().anyMatch(text -> !text.isBlank()))
                .count();
        if (uploads.size() + texts > 1) {
            throw severalPrograms();
        }
        if (uploads.isEmpty() && !form.has("source")) {
            throw new UserError("Send a form with the program in the field source or the upload file.");
        }
        return (uploads.isEmpty() ? typed(form) : uploaded(uploads.get(0))).alsoLeftOut(leftOutEarlier(form));
    }

    static SourceSet uploaded(List<Upload> files) {
        return SentSolution.of(files.stream()
                .map(file -> new SentFile(file.path(), file.sizeBytes(), file::open))
                .toList());
    }

    private static SourceSet typed(Form form) {
        List<EditorFile> files = EditorFile.typedIn(form);
        if (files.size() > 1 && form.all("fileName").size() != files.size()) {
            throw severalPrograms();
        }
        return files.isEmpty()
                ? SentSolution.of(form.text("fileName"), new byte[0])
                : SentSolution.of(files.stream()
                        .map(file -> SentFile.of(file.name(), file.text().getBytes(UTF_8)))
                        .toList());
    }

    /** What the sender left out of a project before sending it. Each field is a reason, a space and a name. */
    private static List<LeftOut> leftOutEarlier(Form form) {
        return form.all("leftOut").stream().map(SentSource::leftOut).toList();
    }

    private static LeftOut leftOut(String field) {
        return Arrays.stream(LeftOut.Reason.values())
                .filter(reason -> field.startsWith(reason + " "))
                .map(reason -> field.substring(reason.name().length() + 1).replaceAll("\\p{Cc}", "?"))
                .filter(name -> name.length() <= MAX_LEFT_OUT_CHARS)
                .map(name -> new LeftOut(name, LeftOut.Reason.valueOf(field.substring(0, field.indexOf(' ')))))
                .findFirst()
                .orElseThrow(
                        () -> new UserError("The field leftOut takes a reason and a name, such as TEST KmpTest.java."));
    }

    private static UserError severalPrograms() {
        return new UserError("The form holds more than one source, so nothing was sent and no attempt was used."
                + " Send all of a solution's files as the upload file, or each as a source with its fileName.");
    }
}
