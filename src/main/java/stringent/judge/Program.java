package stringent.judge;

import java.util.Map;
import java.util.Set;
import stringent.inside.Guest;
import stringent.inside.ProgramImage;
import stringent.judge.bytecode.Facility;
import stringent.judge.bytecode.Images;
import stringent.sandbox.JvmPlan;

/** Compiled code, ready to run. Immutable. */
public final class Program {
    private final Images images;
    private final Map<String, SourceText> sources;

    Program(Images images, Map<String, SourceText> sources) {
        this.images = images;
        this.sources = Map.copyOf(sources);
    }

    /** The full name of the class that starts it. */
    public String mainClass() {
        return image(true).mainClass();
    }

    /** Found only when advice needs it, so that judging does not pay for it. */
    public Set<Facility> facilities() {
        return Facility.usedBy(image(true).classes().values());
    }

    ProgramImage image(boolean forOneTest) {
        return forOneTest ? images.forOneTest() : images.forManyTests();
    }

    boolean guardsDepth() {
        return images.guardsDepth();
    }

    JvmPlan jvm(long heapBytes) {
        return new JvmPlan(Guest.Role.RUNNER, heapBytes, images.deepThreads());
    }

    boolean hasLine(String file, int line) {
        SourceText source = sources.get(file);
        return source != null && line >= 1 && line <= source.lineCount();
    }

    String line(String file, int line) {
        SourceText source = sources.get(file);
        return source == null ? "" : source.line(line);
    }
}
