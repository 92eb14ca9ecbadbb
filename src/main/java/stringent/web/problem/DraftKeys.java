package stringent.web.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import stringent.account.Secrets;
import stringent.account.User;
import stringent.database.SiteSettings;
import stringent.files.Hashes;

/** The 256 bits that encrypt a user's drafts in a browser: the same in every session, and nobody else's. */
final class DraftKeys {
    private final String secret;

    DraftKeys(SiteSettings settings) {
        secret = settings.getOrCreate("draft-secret", Secrets::next);
    }

    String inBase64(User user) {
        return Base64.getEncoder()
                .encodeToString(Hashes.newSha256().digest((user.id() + " " + secret).getBytes(UTF_8)));
    }
}
