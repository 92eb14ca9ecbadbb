package stringent.web.problem;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stringent.files.UserError;
import stringent.language.SourceFile;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Upload;
import stringent.web.submission.ShownSource;

/** The one program in a form. Where there are two, neither is taken: the wrong one would cost an attempt. */
final class SentSource {
    private SentSource() {}

    /** A chosen file takes the place of the editor's text, unless that would lose something that was typed. */
    static SourceFile fromPage(Request request) throws IOException {
        Form form = request.form();
        form.refuseFilesBut("file");
        SourceFile typed = typed(form);
        Optional<Upload> upload = form.upload("file");
        if (upload.isEmpty()) {
            return typed;
        }
        SourceFile file = new SourceFile(upload.get().fileName(), upload.get().bytes());
        String text = form.text("source").strip();
        boolean untouched = form.text("served").equals(String.valueOf(text.hashCode()));
        boolean opened =
                ShownSource.of(file).filter(own -> own.strip().equals(text)).isPresent();
        // The page's script opens a chosen file in the editor, or says that it is sent instead.
        if (text.isEmpty() || untouched || opened || request.isFromScript()) {
            return file;
        }
        throw new UserError(("You chose %s and also typed in the editor, so nothing was sent and no attempt was used."
                        + " Send the text below as it is, or empty the editor and choose the file again.")
                .formatted(file.name()));
    }

    /** As the upload {@code file}, or as the upload or text {@code source}. */
    static SourceFile fromProgram(Form form) throws IOException {
        List<Upload> files = Stream.of("file", "source")
                .flatMap(name -> form.upload(name).stream())
                .toList();
        boolean hasText = form.optional("source").isPresent();
        if (files.size() + (hasText ? 1 : 0) + (form.optional("file").isPresent() ? 1 : 0) > 1) {
            throw severalPrograms();
        }
        SourceFile typed = typed(form);
        if (!files.isEmpty()) {
            return new SourceFile(files.get(0).fileName(), files.get(0).bytes());
        }
        if (!form.has("source")) {
            throw new UserError("Send a form with the program in the field source or the upload file.");
        }
        return typed;
    }

    private static SourceFile typed(Form form) {
        if (form.all("source").size() > 1) {
            throw severalPrograms();
        }
        return new SourceFile(form.text("fileName"), form.text("source"));
    }

    private static UserError severalPrograms() {
        return new UserError("The form holds more than one source, so nothing was sent and no attempt was used."
                + " A solution is one file: put all its classes in it.");
    }
}
