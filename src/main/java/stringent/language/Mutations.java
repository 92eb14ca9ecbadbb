package stringent.language;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import stringent.language.trace.Place;

/** The small changes that can be made to one program's sources. The sources are only parsed, so some will not build. */
public interface Mutations {
    /**
     * One program that holds many mutants, since a build costs as much as a hundred runs.
     *
     * @param mutants {@link stringent.language.trace.Tracer#mutant} runs each by its place here
     */
    record Blend(Program program, List<Mutant> mutants) {}

    /** The slips that a problem's tests should catch. Throws {@link stringent.files.UserError} if it cannot parse. */
    List<Mutant> slips();

    /** Those, and the many more that might undo a slip, on the lines that are wanted. None if it cannot parse. */
    List<Mutant> repairs(Predicate<Place> wanted);

    /** All the sources, with this one change. */
    List<SourceFile> with(Mutant mutant);

    /** Whether it can be part of a {@link Blend}. A change of a type cannot. */
    boolean blends(Mutant mutant);

    /** Leaves out those that do not build; empty if none is left. {@code build} throws {@link CompileError}. */
    Optional<Blend> blend(List<Mutant> mutants, Function<List<SourceFile>, Program> build);
}
