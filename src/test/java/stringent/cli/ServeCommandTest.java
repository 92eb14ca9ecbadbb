package stringent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import stringent.cli.server.ServeCommand;
import stringent.cli.server.WorkerCommand;
import stringent.database.Eventually;
import stringent.web.Visitor;

/** {@code serve}, and the commands that work with or without it. */
class ServeCommandTest {
    @TempDir
    Path temporary;

    private Path data;

    /** One command line, running on a thread of its own. */
    private final class Command implements AutoCloseable {
        private final StringWriter said = new StringWriter();
        private final Thread thread;
        private volatile int status;

        Command(String line) {
            String[] arguments = Stream.concat(Stream.of("--data", data.toString()), Stream.of(line.split(" ")))
                    .toArray(String[]::new);
            thread = new Thread(
                    () -> status = Main.run(new PrintWriter(said, true), new PrintWriter(said, true), arguments));
            thread.start();
        }

        String await(String pattern) {
            Eventually.until(
                    pattern + " is printed",
                    () -> !thread.isAlive()
                            || Pattern.compile(pattern).matcher(said.toString()).find());
            Matcher found = Pattern.compile(pattern).matcher(said.toString());
            assertThat(found.find()).as(said.toString()).isTrue();
            return found.group(1);
        }

        String endingWith(int expected) {
            Eventually.until("the command has ended", () -> !thread.isAlive());
            assertThat(status).as(said.toString()).isEqualTo(expected);
            return said.toString().strip();
        }

        @Override
        public void close() {
            thread.interrupt();
            endingWith(0);
        }
    }

    @BeforeEach
    void chooseAFolderTooDeepForASocketPath() {
        data = temporary.resolve("a deep folder ".repeat(8) + "data");
    }

    private static String lastWord(String text) {
        return text.substring(text.lastIndexOf(' ') + 1);
    }

    @Test
    void commandsReachTheSiteWithOrWithoutAServerAndALockedOutAdminGetsBackIn() throws Exception {
        String before = lastWord(new Command("user add ada --role student --token").endingWith(0));
        try (Command serve = new Command("serve --port 0 --workers 0")) {
            URI url = URI.create(serve.await("serving (\\S+)\n"));
            String link = serve.await("one-time link: (\\S+)\n");
            assertThat(new Visitor(url).status(link)).isEqualTo(200);
            for (String file : List.of("control.sock", "stringent.mv.db")) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve(file))))
                        .isEqualTo("rw-------");
            }

            String during = lastWord(new Command("user add root --role admin --token").endingWith(0));
            for (String token : List.of(before, during)) {
                assertThat(new Visitor(url).withToken(token).status("/api/v1/problems"))
                        .isEqualTo(200);
            }
            assertThat(new Command("user add ROOT").endingWith(2)).isEqualTo("stringent: The username root is taken.");
            assertThat(new Command("user reset nobody").endingWith(2)).contains("no account nobody");
            String wayBackIn = lastWord(new Command("user reset root").endingWith(0));
            assertThat(new Visitor(url).get(wayBackIn).input("username")).contains("root");
            assertThat(new Command("serve --port 0").endingWith(2)).contains("is in use by another Stringent");
        }

        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(new Command("serve --workers 0 --port " + taken.getLocalPort()).endingWith(2))
                    .contains("port " + taken.getLocalPort());
        }
        assertThat(new Command("serve --port 0 --jdk " + temporary).endingWith(2))
                .contains("JDK")
                .doesNotContain("serving");
        assertThat(new Command("user reset ada --role instructor").endingWith(0))
                .startsWith("The instructor ada is enabled.");
    }

    @ParameterizedTest
    @CsvSource({
        "serve --workers many, --workers takes",
        "serve --submit-limit -1, cannot be negative",
        "serve --cache-mb 0, at least 1",
        "serve --public-url judge, must look like",
        "serve --database mysql://db, PostgreSQL URL",
        "serve --database jdbc:postgresql://db:port/site, PostgreSQL URL",
        "user reset ada, holds no site",
        "serve --metrics-token-file no-such-file, Cannot read no-such-file",
        "worker, needs --database"
    })
    void aBadSettingIsNamedBeforeAnythingIsMade(String line, String message) {
        assertThat(new Command(line).endingWith(2)).contains(message);
        assertThat(data).doesNotExist();
    }

    @Test
    void everyOptionIsAnEnvironmentVariableAndIsInTheManual() throws Exception {
        String manual = Files.readString(Path.of("docs/operating.md"));
        for (Object command : List.of(new ServeCommand(), new WorkerCommand())) {
            for (OptionSpec option : new CommandLine(command)
                    .setInterpolateVariables(false)
                    .getCommandSpec()
                    .options()) {
                String name = option.longestName();
                assertThat(manual).contains("`" + name);
                if (!name.equals("--data")) {
                    String variable =
                            "STRINGENT_" + name.substring(2).replace('-', '_').toUpperCase(Locale.ROOT);
                    assertThat(option.defaultValue()).as(name).startsWith("${env:" + variable + ":-");
                }
            }
        }
    }
}
