package stringent.problem;

import java.util.Optional;

/**
 * What a problem asks.
 *
 * @param markdown CommonMark with tables, footnotes and {@code $..$} mathematics, without title or samples. It
 *     is the author's text as written: whoever turns it into HTML must sanitise it.
 */
public record Statement(String markdown) {

    /** The pictures and PDF files of the statement's folder, by their relative names. */
    public static PackageFiles figuresIn(PackageFiles files) {
        return files.under(Layout.STATEMENT_FOLDER).only(name -> name.matches("(?i).*\\.(png|jpe?g|gif|svg|pdf)"));
    }

    /** The figure beside the statement, or else the attachment, that a link in it means. */
    public static Optional<Content> linkedIn(PackageFiles files, String link) {
        return figuresIn(files)
                .only(name -> !name.contains("/"))
                .findLinked(link)
                .or(() -> Problem.attachmentsIn(files).findLinked(link));
    }
}
