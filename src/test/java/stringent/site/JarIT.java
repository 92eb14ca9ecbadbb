package stringent.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stringent.database.Eventually;
import stringent.web.Programs;
import stringent.web.Visitor;

/** The packaged jar, with nothing beside it. */
class JarIT {
    private static final Pattern ASSET = Pattern.compile("(?:src|href)=\"(/[^\"]+\\.(?:js|css))\"");

    @TempDir
    Path temporary;

    @Test
    void inAnEmptyFolderAndAsAnOrdinaryUserItServesAndJudges() throws IOException {
        try (NodeProcess server = new NodeProcess(serveFromACopy())) {
            Visitor admin = new Visitor(server.url());
            Eventually.until("the link is printed", () -> server.output().contains("/welcome/"));
            String link = server.output().replaceFirst("(?s).*(/welcome/\\w+).*", "$1");
            assertThat(admin.post(link, "username", "ada", "password", "a long password")
                            .status())
                    .isEqualTo(303);

            String problem = "/problems/" + Programs.PROBLEM;
            String submission = admin.post(problem + "/submissions", "source", Programs.NO_OVERLAP)
                    .location();
            assertThat(ASSET.matcher(admin.get(problem).body()).results().map(asset -> asset.group(1)))
                    .isNotEmpty()
                    .allSatisfy(
                            asset -> assertThat(admin.status(asset)).as(asset).isEqualTo(200));

            Eventually.until("it is judged and explained", () -> {
                Visitor.Reply reply = admin.get("/api/v1" + submission);
                return reply.json().get("state").asText().equals("done")
                        && !reply.json().get("explaining").asBoolean();
            });
            assertThat(admin.get(submission).text()).contains("Wrong answer", "failing input");
            server.terminate();
            assertThat(server.output()).doesNotContain(" WARN ", " ERROR ");
        }
    }

    private ProcessBuilder serveFromACopy() throws IOException {
        Path folder = Files.createDirectory(temporary.resolve("an empty folder"));
        Path jar = Files.copy(Path.of("target/stringent.jar"), folder.resolve("stringent.jar"));
        for (Path path : List.of(temporary, folder, jar)) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxrwxrwx"));
        }
        List<String> command = new ArrayList<>();
        if (Files.getAttribute(folder, "unix:uid").equals(0)) {
            command.addAll(List.of("setpriv", "--reuid=60000", "--regid=60000", "--clear-groups"));
        }
        command.addAll(NodeProcess.JAVA);
        command.addAll(List.of("-jar", "stringent.jar", "serve", "--port=0", "--workers=1"));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("HOME", folder.toString());
        return builder;
    }
}
