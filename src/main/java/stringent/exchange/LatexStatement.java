package stringent.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import stringent.exchange.latex.Typeset;
import stringent.files.Content;
import stringent.problem.Problem;
import stringent.problem.StoredTest;

/** A statement for tools that read only LaTeX. It also holds what Stringent's page adds: explanations and constraints. */
final class LatexStatement {
    /** What follows this line is left out where the package comes back with its shape, which shows it again. */
    static final String FROM_SHAPE = "%% The rest is written from shape.yaml.";

    private LatexStatement() {}

    /** The statement and its figures in {@code folder}, and the files that it links to as attachments. */
    static Map<String, Content> files(Problem problem, String folder, Consumer<String> notes) {
        var typeset = new Typeset(problem.files(), notes);
        String title = problem.title().replaceAll("\\s+", " ");
        var latex = new StringBuilder("%% plainproblemname: " + title + "\n");
        latex.append("\\problemname{").append(Typeset.escaped(title)).append("}\n\n");
        latex.append(typeset.of(problem.statement().markdown()));
        List<StoredTest> samples = problem.samples();
        for (int i = 0; i < samples.size(); i++) {
            if (!samples.get(i).description().isEmpty()) {
                latex.append("\n\\section*{Explanation of sample %d}\n\n".formatted(i + 1));
                latex.append(typeset.of(samples.get(i).description()));
            }
        }
        problem.shape().ifPresent(shape -> latex.append(constraints(shape.constraints())));
        Map<String, Content> files = new HashMap<>();
        files.put(folder + "/problem.en.tex", Content.of(latex.toString()));
        typeset.figures().forEach((name, figure) -> files.put(folder + "/" + name, figure));
        typeset.attachments().forEach((name, file) -> files.put("attachments/" + name, file));
        return files;
    }

    private static String constraints(List<String> constraints) {
        return constraints.stream()
                .map(constraint -> "\\item{} " + Typeset.escaped(constraint) + "\n")
                .collect(Collectors.joining(
                        "", "\n" + FROM_SHAPE + "\n\\section*{Constraints}\n\n\\begin{itemize}\n", "\\end{itemize}\n"));
    }
}
