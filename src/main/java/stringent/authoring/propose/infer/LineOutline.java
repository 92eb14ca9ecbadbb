package stringent.authoring.propose.infer;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an input's lines are counted off, with no regard to what they hold.
 *
 * @param blocks those of one case
 * @param until the line that ends the cases or a block, where one does
 * @param blanksCount whether an empty line is an empty string, rather than spacing
 */
record LineOutline(Framing framing, List<Block> blocks, String until, boolean blanksCount) {
    enum Framing {
        ONE_CASE,
        COUNTED,
        UNTIL_LINE,
        UNTIL_END
    }

    enum Extent {
        ONE_LINE,
        /** As many lines as a number above says. */
        COUNTED,
        FIXED,
        UNTIL_LINE,
        UNTIL_END
    }

    /** Lines of one kind. {@code count} is where their number stands, and {@code lines} is their fixed number. */
    record Block(Extent extent, @Nullable CaseNumber count, int lines) {
        static Block of(Extent extent) {
            return new Block(extent, null, 1);
        }
    }

    boolean hasUncountedLines() {
        return framing == Framing.UNTIL_END
                || blocks.stream()
                        .anyMatch(block -> block.extent() == Extent.FIXED || block.extent() == Extent.UNTIL_END);
    }

    LineOutline with(Block next) {
        return new LineOutline(
                framing, Stream.concat(blocks.stream(), Stream.of(next)).toList(), until, blanksCount);
    }
}
