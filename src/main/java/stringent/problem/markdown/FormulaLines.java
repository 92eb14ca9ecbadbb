package stringent.problem.markdown;

import java.util.List;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * A paragraph that starts with {@code $$} and runs to the line that closes it. Until then a line such as "- b" starts
 * no list, and "=" makes no heading.
 */
final class FormulaLines extends AbstractBlockParser {
    private static final String SIGNS = "$$";
    private static final int LINES_LOOKED_BACK = 50;

    static final class Lines extends CustomBlock {}

    private final Lines block = new Lines();
    private final SourceLines lines = SourceLines.empty();
    private boolean closed;

    /** It needs source spans, and the whole text: signs that nothing closes must not swallow the rest. */
    static BlockParserFactory startsIn(String text) {
        return (state, matched) -> {
            int start = state.getNextNonSpaceIndex();
            String line = state.getLine().getContent().toString();
            boolean opens = state.getIndent() < 4
                    && line.startsWith(SIGNS, start)
                    && line.indexOf(SIGNS, start + 1) < 0
                    && text.indexOf(SIGNS, state.getLine().getSourceSpan().getInputIndex() + line.length()) >= 0
                    && !endsInFormula(matched.getParagraphLines().getLines());
            return opens ? BlockStart.of(new FormulaLines()).atIndex(start) : BlockStart.none();
        };
    }

    private static boolean endsInFormula(List<SourceLine> paragraph) {
        return paragraph.subList(Math.max(0, paragraph.size() - LINES_LOOKED_BACK), paragraph.size()).stream()
                                .mapToInt(line -> line.getContent().toString().split("\\$\\$", -1).length - 1)
                                .sum()
                        % 2
                == 1;
    }

    @Override
    public Block getBlock() {
        return block;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        return closed ? BlockContinue.none() : BlockContinue.atIndex(state.getNextNonSpaceIndex());
    }

    @Override
    public void addLine(SourceLine line) {
        closed = !lines.isEmpty() && line.getContent().toString().contains(SIGNS);
        lines.addLine(line);
    }

    @Override
    public void parseInlines(InlineParser parser) {
        parser.parse(lines, block);
    }
}
