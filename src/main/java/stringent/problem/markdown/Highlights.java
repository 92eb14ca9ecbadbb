package stringent.problem.markdown;

import org.commonmark.node.CustomNode;
import org.commonmark.node.Node;
import org.commonmark.node.Nodes;
import org.commonmark.parser.delimiter.DelimiterProcessor;
import org.commonmark.parser.delimiter.DelimiterRun;

/** Hydro's {@code ==highlight==}. Signs with a word on both sides, as in "a==b and c==d", are comparisons. */
final class Highlights implements DelimiterProcessor {
    static final class Mark extends CustomNode {}

    @Override
    public char getOpeningCharacter() {
        return '=';
    }

    @Override
    public char getClosingCharacter() {
        return '=';
    }

    @Override
    public int getMinLength() {
        return 2;
    }

    @Override
    public int process(DelimiterRun opening, DelimiterRun closing) {
        if (opening.length() != 2 || closing.length() != 2 || opening.canClose() || closing.canOpen()) {
            return 0;
        }
        var mark = new Mark();
        for (Node inside : Nodes.between(opening.getOpener(), closing.getCloser())) {
            mark.appendChild(inside);
        }
        opening.getOpener().insertAfter(mark);
        return 2;
    }
}
