package stringent.problem;

import java.util.Optional;
import stringent.files.Content;

/**
 * What a problem asks.
 *
 * @param markdown the author's text as written, without title or samples. Only
 *     {@link stringent.problem.markdown.Prose} may turn it into HTML.
 */
public record Statement(String markdown) {

    /** The pictures and PDF files of the statement's folder, by their relative names. */
    public static PackageFiles figuresIn(PackageFiles files) {
        return files.under(Layout.STATEMENT_FOLDER).only(name -> name.matches("(?i).*\\.(png|jpe?g|gif|svg|pdf)"));
    }

    /** The name of the package's file that an address in the statement means, unless it leads elsewhere. */
    public static Optional<String> fileNamedBy(String address) {
        return Optional.of(address.replaceFirst("^\\./", "")).filter(name -> name.matches("[^/#?:]+"));
    }

    /** The figure beside the statement, or else the attachment, that a link in it means. */
    public static Optional<Content> linkedIn(PackageFiles files, String link) {
        return figuresIn(files)
                .only(name -> !name.contains("/"))
                .findLinked(link)
                .or(() -> Problem.attachmentsIn(files).findLinked(link));
    }
}
