package stringent.judge;

import java.nio.file.Path;
import stringent.language.LanguageSettings;
import stringent.language.Languages;
import stringent.problem.Limits;
import stringent.shape.Shape;

/**
 * What a {@link Judge} needs to know.
 *
 * @param dataFolder below which it keeps built tests and the sandbox's files; all of that is safe to delete
 * @param jdk the JDK that compiles and runs programs
 * @param secretSeed from which the secret groups are generated
 * @param spareJvms how many JVMs to keep started, so that a submission need not wait for one
 * @param cacheBytes past this size, the tests that were used longest ago are deleted
 */
public record JudgeSettings(Path dataFolder, Path jdk, long secretSeed, int spareJvms, long cacheBytes) {
    public static final long DEFAULT_CACHE_BYTES = 4L << 30;

    /** With the JDK that is running now, and the public seed. */
    public static JudgeSettings in(Path dataFolder) {
        Path jdk = Path.of(System.getProperty("java.home"));
        return new JudgeSettings(dataFolder, jdk, Shape.PUBLIC_SEED, 1, DEFAULT_CACHE_BYTES);
    }

    /** Starts no process yet. */
    public Languages openLanguages() {
        return new Languages(dataFolder, new LanguageSettings(jdk, spareJvms, Limits.DEFAULT.memoryBytes()));
    }

    public JudgeSettings withJdk(Path other) {
        return new JudgeSettings(dataFolder, other, secretSeed, spareJvms, cacheBytes);
    }

    public JudgeSettings withSecretSeed(long other) {
        return new JudgeSettings(dataFolder, jdk, other, spareJvms, cacheBytes);
    }

    public JudgeSettings withSpareJvms(int other) {
        return new JudgeSettings(dataFolder, jdk, secretSeed, other, cacheBytes);
    }

    public JudgeSettings withCacheBytes(long other) {
        return new JudgeSettings(dataFolder, jdk, secretSeed, spareJvms, other);
    }
}
