package stringent.cli.judge;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stringent.judge.Judgement;
import stringent.language.CompileError;
import stringent.language.LeftOut;
import stringent.language.SentSolution;
import stringent.language.SourceSet;

/** One argument of {@code judge}: its sources, or else why it has none. That is its verdict, and stops no other. */
final class LocalSolution {
    private final Path path;
    private final @Nullable SourceSet sources;
    private final @Nullable CompileError refusal;

    private LocalSolution(Path path, @Nullable SourceSet sources, @Nullable CompileError refusal) {
        this.path = path;
        this.sources = sources;
        this.refusal = refusal;
    }

    static LocalSolution at(Path path) {
        try {
            return new LocalSolution(path, SentSolution.at(List.of(path)), null);
        } catch (CompileError refusal) {
            return new LocalSolution(path, null, refusal);
        }
    }

    String name() {
        return path.toString();
    }

    Judgement judgeBy(Function<SourceSet, Judgement> judge) {
        return sources == null ? Judgement.compileError(Objects.requireNonNull(refusal)) : judge.apply(sources);
    }

    Optional<SourceSet> sources() {
        return Optional.ofNullable(sources);
    }

    List<String> files() {
        return sources().map(SourceSet::names).orElse(List.of());
    }

    List<LeftOut> leftOut() {
        return sources().map(SourceSet::leftOut).orElse(List.of());
    }
}
