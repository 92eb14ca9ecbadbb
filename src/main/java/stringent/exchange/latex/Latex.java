package stringent.exchange.latex;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stringent.files.Content;
import stringent.problem.PackageFiles;

/** Converts a LaTeX statement. */
public final class Latex {
    /**
     * A statement in Markdown.
     *
     * @param title what {@code \problemname} gave
     * @param figures the files that the Markdown refers to
     * @param remarks what could not be carried over
     */
    public record Converted(
            String markdown, Optional<String> title, Map<String, Content> figures, List<String> remarks) {}

    private Latex() {}

    /** Converts {@code text}, whose figures and further parts are among {@code folder}. */
    public static Converted toMarkdown(String text, PackageFiles folder) {
        Set<String> remarks = new LinkedHashSet<>();
        try (var pdfPictures = new PdfPictures()) {
            var figures = new Figures(folder, pdfPictures, remarks);
            var converter = new Converter(figures, remarks);
            String markdown = converter.convert(new Macros(folder).expand(text));
            return new Converted(markdown.strip() + "\n", converter.title(), figures.used(), new ArrayList<>(remarks));
        }
    }
}
