package stringent.web.http;

import java.net.URI;
import java.util.Optional;
import stringent.files.UserError;

/**
 * Where the site listens, and how it is reached.
 *
 * @param port 0 for any free port
 * @param publicUrl the address that users type, when it is not the one listened on
 * @param behindProxy whether the last entries of X-Forwarded-For and X-Forwarded-Proto are a trusted proxy's
 * @param metricsToken the bearer token of /metrics, which is off without one
 */
public record WebSettings(
        String host, int port, Optional<URI> publicUrl, boolean behindProxy, Optional<String> metricsToken) {
    public WebSettings {
        if (port < 0 || port > 65_535) {
            throw new UserError("the port must be between 0 and 65535, not " + port);
        }
        publicUrl = publicUrl.map(WebSettings::origin);
        metricsToken = metricsToken.map(String::strip).filter(token -> !token.isEmpty());
    }

    private static URI origin(URI url) {
        if (!url.toString().matches("https?://[^/?#@]+/?")) {
            throw new UserError("the public URL must look like https://judge.example.edu, with no path, not " + url);
        }
        return URI.create(url.getScheme() + "://" + url.getRawAuthority());
    }
}
