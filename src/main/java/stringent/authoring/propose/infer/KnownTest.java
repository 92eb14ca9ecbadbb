package stringent.authoring.propose.infer;

import java.util.Optional;
import stringent.files.Content;

/** An input that the shape must allow, with its answer if that is at hand. */
public record KnownTest(String name, Content input, Optional<Content> answer) {
    private static final int LARGEST_USEFUL_ANSWER_BYTES = 1 << 20;

    /** An answer serves only to count its lines, and a huge one is not read for that. */
    Optional<Content> smallAnswer() {
        return answer.filter(content -> !content.isLargerThan(LARGEST_USEFUL_ANSWER_BYTES));
    }

    KnownTest inMemory() {
        return new KnownTest(
                name, Content.of(input.bytes()), smallAnswer().map(content -> Content.of(content.bytes())));
    }
}
