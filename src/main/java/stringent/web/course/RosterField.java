package stringent.web.course;

import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import stringent.files.UserError;
import stringent.roster.RosterLimits;
import stringent.web.http.Form;
import stringent.web.http.Upload;

/** A roster in a form: uploaded as {@code file}, and then {@code held} by each next page, so that no node keeps it. */
public final class RosterField {
    /** Room for the largest roster in Base64. */
    public static final long BODY_BYTES = RosterLimits.MAX_BYTES * 3L / 2;

    private RosterField() {}

    public static String held(byte[] file) {
        return Base64.getUrlEncoder().encodeToString(file);
    }

    public static Optional<byte[]> read(Form form) throws IOException {
        form.refuseFilesBut("file");
        Optional<Upload> upload = form.uploadInPlaceOf("file", "pasted");
        if (upload.isPresent()) {
            RosterLimits.checkSize(upload.get().sizeBytes());
            return Optional.of(upload.get().bytes());
        }
        try {
            return form.optional("held").map(Base64.getUrlDecoder()::decode);
        } catch (IllegalArgumentException e) {
            throw new UserError("The page's copy of the file is damaged. Choose the file again.", e);
        }
    }
}
