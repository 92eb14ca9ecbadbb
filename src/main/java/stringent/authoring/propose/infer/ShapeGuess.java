package stringent.authoring.propose.infer;

import java.util.List;

/**
 * A shape that {@link Shape#parse} accepts, and that every test fits once it is {@link Neatening neatened}.
 *
 * @param doubts in whole sentences, what holds in every test but cannot be said in a shape
 */
public record ShapeGuess(String yaml, List<String> doubts) {
    public ShapeGuess {
        doubts = List.copyOf(doubts);
    }
}
