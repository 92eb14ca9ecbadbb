package stringent.authoring.verify;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.Statement;
import stringent.problem.StoredTest;
import stringent.problem.markdown.Prose;

/** Finds what students would not see as its author meant it, in a statement and in the samples' explanations. */
final class StatementCheck {
    private static final int MAX_WARNINGS = 10;
    private static final int MAX_QUOTED = 60;
    private static final Pattern RAW_TEX =
            Pattern.compile("\\\\[a-zA-Z]{2,}+|\\$\\$|\\$[^$\\s]{0,40}[_^]|[_^][^$\\s]{1,40}\\$");

    private StatementCheck() {}

    static List<String> warnings(Problem problem) {
        return Stream.concat(
                        Stream.of(problem.statement().markdown()),
                        problem.samples().stream().map(StoredTest::description))
                .filter(markdown -> !markdown.isEmpty())
                .flatMap(markdown -> warnings(markdown, problem.files()))
                .distinct()
                .limit(MAX_WARNINGS)
                .toList();
    }

    static Stream<String> warnings(String markdown, PackageFiles files) {
        Element prose = Prose.read(markdown);
        return Stream.of(
                        prose.select(".math").stream().map(formula -> formulaFault(formula.wholeText())),
                        prose.nodeStream(TextNode.class).map(StatementCheck::rawTex),
                        prose.select("img").stream().map(figure -> figureFault(figure.attr("src"), files)))
                .flatMap(faults -> faults.flatMap(Optional::stream));
    }

    private static Optional<String> formulaFault(String tex) {
        return Tex.fault(tex)
                .map(why -> "The formula \"%s\" will not render as written. %s".formatted(quoted(tex), why));
    }

    private static Optional<String> rawTex(TextNode node) {
        String text = node.getWholeText();
        return RAW_TEX.matcher(text)
                .results()
                .filter(found -> !found.group().startsWith("\\") || Tex.isCommand(found.group()))
                .findFirst()
                .filter(found -> Optional.ofNullable(node.parent())
                        .map(around -> around.closest(".math, code, pre, tt, kbd, samp"))
                        .isEmpty())
                .map(found -> "\"%s\" will not render as mathematics. Put it between a pair of dollar signs."
                        .formatted(quoted(text.substring(Math.max(0, found.start() - MAX_QUOTED / 3)))));
    }

    private static Optional<String> figureFault(String address, PackageFiles files) {
        boolean shown = address.startsWith("data:")
                || Statement.fileNamedBy(address)
                        .flatMap(name -> Statement.linkedIn(files, name))
                        .isPresent();
        return shown
                ? Optional.empty()
                : Optional.of("The figure \"%s\" will not be shown. Add its file to statement/, and give only its name."
                        .formatted(quoted(address)));
    }

    private static String quoted(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        return line.length() > MAX_QUOTED ? line.substring(0, MAX_QUOTED) + "…" : line;
    }
}
