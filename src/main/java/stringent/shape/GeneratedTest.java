package stringent.shape;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntFunction;

/** A test that is made when it is asked for. Its name, family and size do not depend on the seed. */
public final class GeneratedTest {
    private final String name;
    private final String family;
    private final int size;
    private final IntFunction<Input> maker;

    public GeneratedTest(String name, String family, int size, IntFunction<Input> maker) {
        this.name = name;
        this.family = family;
        this.size = size;
        this.maker = maker;
    }

    /** Unique in its group, fit for a file name, and in the group's order when sorted: "017", "02-fibonacci". */
    public String name() {
        return name;
    }

    /** What kind of input it is, to follow "on": "one repeated letter (pattern: its first half)". */
    public String family() {
        return family;
    }

    /** The scale of the test, in the unit of {@link #atSize}: about the length of its main string. */
    public int size() {
        return size;
    }

    public Input input() {
        return maker.apply(size);
    }

    /** The input of the same family at another scale. A test of the small group has only its own. */
    public Input atSize(int otherSize) {
        return maker.apply(Math.max(1, otherSize));
    }

    /** Streams the input, and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        input().writeTo(out);
    }
}
