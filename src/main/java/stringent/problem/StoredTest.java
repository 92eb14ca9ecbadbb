package stringent.problem;

import java.util.Optional;
import stringent.files.Content;

/**
 * A test whose input is a file of the package.
 *
 * @param path the input file's name in the package
 * @param answer if absent, the reference makes it
 * @param description in Markdown, what the test is about; may be empty
 */
public record StoredTest(String name, String path, Content input, Optional<Content> answer, String description) {}
