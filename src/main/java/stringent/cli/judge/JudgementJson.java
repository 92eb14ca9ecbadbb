package stringent.cli.judge;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import stringent.explain.Explanation;
import stringent.judge.Judgement;
import stringent.language.Languages;

/** The line that {@code judge --json} prints for a solution. */
final class JudgementJson {
    private static final ObjectMapper JSON = new ObjectMapper();

    private JudgementJson() {}

    static String line(LocalSolution solution, Judgement judgement, Explanation explanation) {
        ObjectNode line = JSON.createObjectNode()
                .put("file", solution.name())
                .put("language", Languages.providerFor(solution.files()).name());
        line.set("files", JSON.valueToTree(solution.files()));
        line.set("leftOut", JSON.valueToTree(solution.leftOut()));
        line.setAll(JSON.<ObjectNode>valueToTree(judgement));
        if (judgement.score() == Math.rint(judgement.score())) {
            line.put("score", (long) judgement.score());
        }
        line.setAll(JSON.<ObjectNode>valueToTree(explanation));
        return line.toString();
    }
}
