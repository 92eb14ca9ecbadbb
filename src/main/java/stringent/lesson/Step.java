package stringent.lesson;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One frame of a picture.
 *
 * @param phase the part of the algorithm that it belongs to, such as "Build the table"
 * @param line the line of the lesson's listing that has just run, from 1; 0 for none
 * @param caption what has just happened, and why
 * @param trie empty unless the algorithm has one
 * @param matrix null unless the algorithm has one
 */
public record Step(
        String phase,
        int line,
        String caption,
        List<Row> rows,
        List<TrieNode> trie,
        @Nullable Matrix matrix) {}
