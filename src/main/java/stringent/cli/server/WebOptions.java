package stringent.cli.server;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import picocli.CommandLine.Option;
import stringent.cli.common.DatabaseOption;
import stringent.files.UserError;
import stringent.site.Site;
import stringent.web.http.WebSettings;

/** Where {@code serve} listens, and how it is reached. */
final class WebOptions {
    @Option(
            names = "--host",
            paramLabel = "H",
            defaultValue = "${env:STRINGENT_HOST:-127.0.0.1}",
            description = "The address to listen on; 0.0.0.0 for all (default: ${DEFAULT-VALUE}).")
    private String host;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "${env:STRINGENT_PORT:-" + Site.DEFAULT_PORT + "}",
            description = "The port to listen on; 0 for any free one (default: ${DEFAULT-VALUE}).")
    private int port;

    @Option(
            names = "--public-url",
            paramLabel = "URL",
            defaultValue = "${env:STRINGENT_PUBLIC_URL:-}",
            description = "The address that users type, such as https://judge.example.edu.")
    private String publicUrl;

    @Option(
            names = "--behind-proxy",
            defaultValue = "${env:STRINGENT_BEHIND_PROXY:-false}",
            fallbackValue = "true",
            arity = "0..1",
            description = "Believe X-Forwarded-For and X-Forwarded-Proto. Only the proxy may then reach the port.")
    private boolean behindProxy;

    @Option(
            names = "--metrics-token-file",
            paramLabel = "FILE",
            defaultValue = "${env:STRINGENT_METRICS_TOKEN_FILE:-}",
            description = "Holds the bearer token of /metrics (default: STRINGENT_METRICS_TOKEN is the token).")
    private String metricsTokenFile;

    WebSettings settings() {
        Optional<String> metricsToken = metricsTokenFile.isEmpty()
                ? Optional.ofNullable(System.getenv("STRINGENT_METRICS_TOKEN"))
                : Optional.of(DatabaseOption.secretIn(metricsTokenFile));
        try {
            return new WebSettings(
                    host,
                    port,
                    publicUrl.isEmpty() ? Optional.empty() : Optional.of(new URI(publicUrl)),
                    behindProxy,
                    metricsToken);
        } catch (URISyntaxException e) {
            throw new UserError("--public-url must look like https://judge.example.edu, not " + publicUrl + ".", e);
        }
    }
}
