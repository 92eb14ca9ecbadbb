package stringent.language.java.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stringent.files.UserError;

/**
 * The JDK that runs inside the sandbox, which need not be the one that runs Stringent.
 *
 * @param version in full, such as {@code 17.0.15}
 */
public record Jdk(Path home, String version) {
    private static final int OLDEST = 17;
    private static final Pattern UPDATE = Pattern.compile("\\d+\\.\\d+\\.(\\d{1,4})");
    private static final Pattern FULL_VERSION = Pattern.compile("full version \"(\\d[\\d.]*)");

    /** Reads the JDK in the folder, and refuses one that cannot judge. */
    public static Jdk at(Path folder) {
        Jdk jdk;
        try {
            jdk = Files.exists(folder.resolve("release")) ? byItsReleaseFile(folder) : byAskingIt(folder);
        } catch (IOException e) {
            throw new UserError(folder + " is not a JDK. Name the folder that holds a working bin/java.", e);
        }
        if (jdk.feature() < OLDEST) {
            throw new UserError(folder + " is Java " + jdk.version() + ". Stringent needs " + OLDEST + " or later.");
        }
        if (!Files.isExecutable(jdk.java()) || !Files.exists(jdk.home().resolve("bin/javac"))) {
            throw new UserError(folder + " has no compiler. Install a full JDK, not only a Java runtime.");
        }
        return jdk;
    }

    private static Jdk byItsReleaseFile(Path folder) throws IOException {
        Properties release = new Properties();
        try (Reader in = Files.newBufferedReader(folder.resolve("release"))) {
            release.load(in);
        }
        return new Jdk(
                folder.toRealPath(), release.getProperty("JAVA_VERSION", "").replace("\"", ""));
    }

    /** Some of conda's JDKs lack that file. Its environments only link to a JDK, and the rest of one must stay unread. */
    private static Jdk byAskingIt(Path folder) throws IOException {
        Path java = folder.resolve("bin/java").toRealPath();
        Path home = java.resolveSibling("..").normalize();
        if (!Files.exists(home.resolve("lib/modules"))) {
            throw new IOException(java + " lies in no JDK");
        }
        ProcessBuilder builder = new ProcessBuilder(java.toString(), "-fullversion").redirectErrorStream(true);
        builder.environment().clear();
        try (InputStream output = builder.start().getInputStream()) {
            String said = new String(output.readAllBytes(), UTF_8);
            Matcher version = FULL_VERSION.matcher(said);
            if (!version.find()) {
                throw new IOException(said);
            }
            return new Jdk(home, version.group(1));
        }
    }

    /** The number that people call it by, such as 17. */
    public int feature() {
        String digits = version.replaceFirst("\\D.*", "");
        return digits.isEmpty() ? 0 : Integer.parseInt(digits);
    }

    /**
     * Before 17.0.10 and 21.0.1, and in the releases between, a JVM that is asked for huge pages crashes unless it can
     * list a folder under /sys, and a confined one can list none.
     */
    boolean survivesAskingForHugePages() {
        Matcher update = UPDATE.matcher(version);
        int number = update.lookingAt() ? Integer.parseInt(update.group(1)) : 0;
        return feature() > 21 || (feature() == 21 && number >= 1) || (feature() == 17 && number >= 10);
    }

    public Path java() {
        return home.resolve("bin/java");
    }

    /** Its folder, and the files elsewhere that it links to: Debian keeps a JDK's settings under /etc. */
    List<Path> readablePaths() throws IOException {
        List<Path> paths = new ArrayList<>(List.of(home));
        for (String part : List.of("lib", "conf")) {
            Path folder = home.resolve(part).toRealPath();
            if (!folder.startsWith(home)) {
                paths.add(folder);
            }
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path link :
                        tree.filter(Files::isSymbolicLink).filter(Files::exists).toList()) {
                    paths.add(link.toRealPath());
                }
            }
        }
        return paths;
    }
}
