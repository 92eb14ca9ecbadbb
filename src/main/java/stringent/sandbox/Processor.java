package stringent.sandbox;

import java.util.Arrays;
import stringent.files.Bundled;
import stringent.files.UserError;

/** The kinds of processor that a launcher can be built for. */
public enum Processor {
    X86_64("x86-64", "amd64", "x86_64", 62),
    AARCH64("AArch64", "aarch64", "aarch64", 183);

    private final String title;
    private final String nameInJava;
    private final String nameInC;
    private final int numberInElf;

    Processor(String title, String nameInJava, String nameInC, int numberInElf) {
        this.title = title;
        this.nameInJava = nameInJava;
        this.nameInC = nameInC;
        this.numberInElf = numberInElf;
    }

    public static Processor ofThisMachine() {
        String name = System.getProperty("os.arch");
        return Arrays.stream(values())
                .filter(processor -> processor.nameInJava.equals(name))
                .findAny()
                .orElseThrow(() -> new UserError(
                        "Stringent's sandbox needs a 64-bit Java on x86-64 or AArch64, and this Java is for %s."
                                .formatted(name)));
    }

    byte[] launcher() {
        String file = "sandbox/launcher-" + nameInC;
        if (Processor.class.getResource("/" + file) == null) {
            throw new UserError(
                    "This jar has no launcher for %s. Build Stringent on this machine, or where %s-linux-gnu-gcc is installed."
                            .formatted(title, nameInC));
        }
        return Bundled.read(file);
    }

    int numberInElf() {
        return numberInElf;
    }

    @Override
    public String toString() {
        return title;
    }
}
