package stringent.language.java.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import stringent.language.SentSolution;
import stringent.language.SourceSet;

/** Projects as students send them, each given as name, text, name, text. They solve count-occurrences. */
public final class Projects {
    public static final String APP = """
            package hw;

            import hw.text.Counter;
            import java.util.Scanner;

            public class App {
                public static void main(String[] args) {
                    Scanner in = new Scanner(System.in);
                    System.out.println(Counter.count(in.next(), in.next()));
                }
            }
            """;
    public static final String COUNTER = """
            package hw.text;

            public class Counter {
                public static int count(String text, String pattern) {
                    String all = pattern + "#" + text;
                    int[] border = new int[all.length()];
                    int count = 0;
                    for (int i = 1, k = 0; i < all.length(); i++) {
                        while (k > 0 && all.charAt(i) != all.charAt(k)) k = border[k - 1];
                        if (all.charAt(i) == all.charAt(k)) k++;
                        border[i] = k;
                        if (k == pattern.length()) count++;
                    }
                    return count;
                }
            }
            """;

    /** Throws at line 11. */
    public static final String CRASHING_COUNTER = COUNTER.replace("border[i] = k", "border[i + 1] = k");

    /** Does not compile at line 7. */
    public static final String BROKEN_COUNTER = COUNTER.replace("int count = 0", "int count = none");

    public static final String UNIT_TEST =
            "import org.junit.jupiter.api.Test; class CounterTest { @Test void counts() {} }";

    private Projects() {}

    public static String[] maven(String counter) {
        return new String[] {
            "kmp/pom.xml", "<project/>",
            "kmp/.idea/misc.xml", "",
            "kmp/src/main/java/module-info.java", "module kmp {}",
            "kmp/src/main/java/hw/App.java", APP,
            "kmp/src/main/java/hw/text/Counter.java", counter,
            "kmp/src/test/java/CounterTest.java", UNIT_TEST,
            "kmp/target/classes/hw/App.class", "",
            "__MACOSX/kmp/src/main/java/hw/._App.java", "\0\5\26\7"
        };
    }

    public static byte[] zip(String... namesAndTexts) {
        return zip(UTF_8, namesAndTexts);
    }

    public static byte[] zip(Charset ofNames, String... namesAndTexts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, ofNames)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static SourceSet picked(String... namesAndTexts) {
        return SentSolution.of("project.zip", zip(namesAndTexts));
    }

    public static Path write(Path folder, String... namesAndTexts) throws IOException {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Path file = folder.resolve(namesAndTexts[i]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, namesAndTexts[i + 1]);
        }
        return folder;
    }

    public static Map<String, String> unzip(byte[] zip) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}
