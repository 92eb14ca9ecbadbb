package stringent.cli.judge;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import stringent.explain.Explanation;
import stringent.judge.Judgement;

/** The line that {@code judge --json} prints for a file. */
final class JudgementJson {
    private static final ObjectMapper JSON = new ObjectMapper();

    private JudgementJson() {}

    static String line(String file, Judgement judgement, Explanation explanation) {
        ObjectNode line = JSON.createObjectNode().put("file", file);
        line.setAll(JSON.<ObjectNode>valueToTree(judgement));
        if (judgement.score() == Math.rint(judgement.score())) {
            line.put("score", (long) judgement.score());
        }
        line.setAll(JSON.<ObjectNode>valueToTree(explanation));
        return line.toString();
    }
}
