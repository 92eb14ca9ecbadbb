package stringent.problem;

import java.util.List;
import java.util.stream.Stream;

/** A test whose input is what a generator prints, given these arguments and no input. */
public record GeneratorCall(String name, Sources generator, List<String> args) {
    public GeneratorCall {
        args = List.copyOf(args);
    }

    /** As {@code generators/tests.yaml} would have it: the generator's name, then its arguments. */
    public List<String> words() {
        String name =
                generator.path().substring(Layout.GENERATOR_FOLDER.length() + 1).replaceFirst("\\.java$", "");
        return Stream.concat(Stream.of(name), args.stream()).toList();
    }
}
