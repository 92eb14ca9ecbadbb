package stringent.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import stringent.files.Content;

/** Runs one of the tests' own programs as a student would at home: javac, then java, with none of the judge's help. */
final class PlainJava {
    private PlainJava() {}

    static String output(String source, Content input, int heapMib, Path folder)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("Main.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", ".", file.toString()))
                .isZero();
        Process java = new ProcessBuilder(
                        TestJudge.settings().jdk().resolve("bin/java").toString(),
                        "-XX:+UseSerialGC",
                        "-Xmx" + heapMib + "m",
                        "-Duser.language=en",
                        "-cp",
                        folder.toString(),
                        "Main")
                .redirectInput(
                        Files.write(folder.resolve("input"), input.bytes()).toFile())
                .redirectOutput(folder.resolve("output").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        java.waitFor();
        return Files.readString(folder.resolve("output"), UTF_8);
    }
}
