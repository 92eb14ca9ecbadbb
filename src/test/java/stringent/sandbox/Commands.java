package stringent.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import stringent.files.Bundled;

/** Runs other programs for these tests, and compiles those that are written in C. */
final class Commands {
    private Commands() {}

    /** All that it printed, and then "exit" and its status. A word may be a list of words. */
    static String run(Object... words) throws IOException {
        List<String> command = Stream.of(words)
                .flatMap(word -> word instanceof List<?> several ? several.stream() : Stream.of(word))
                .map(String::valueOf)
                .toList();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), UTF_8) + "exit "
                + process.onExit().join().exitValue();
    }

    static Path compile(String source, Path output, String... options) throws IOException {
        Path file = Files.writeString(Path.of(output + ".c"), source);
        assertThat(run("cc", "-o", output, file, List.of(options))).endsWith("exit 0");
        return output;
    }

    static Path compileResource(String name, Path folder) throws IOException {
        return compile(new String(Bundled.read("stringent/sandbox/" + name + ".c"), UTF_8), folder.resolve(name));
    }
}
