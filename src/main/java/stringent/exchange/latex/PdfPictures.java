package stringent.exchange.latex;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.commons.logging.LogFactory;
import org.apache.fontbox.FontBoxFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessRead;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.language.java.jvm.ConfinedTool;
import stringent.sandbox.RunLimits;
import stringent.sandbox.SandboxFault;

/**
 * Draws one statement's PDF figures as PNG, since pages cannot show PDF in place. A small PDF can ask for endless time
 * or memory, and reaches native code, so each is drawn in the sandbox, and all share one allowance of time.
 */
final class PdfPictures implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PdfPictures.class);
    private static final int MAX_PDF_BYTES = 20 << 20;
    private static final int MAX_PNG_BYTES = 8 << 20;

    private final ConfinedTool painter = new ConfinedTool(
            PdfPainter.class,
            List.of(Loader.class, RandomAccessRead.class, FontBoxFont.class, LogFactory.class),
            256L << 20);

    private Duration left = Duration.ofSeconds(60);

    /** The first page, unless it cannot be drawn within the limits, or this machine has no sandbox. */
    Optional<Content> draw(Content pdf) {
        if (left.toMillis() <= 0 || pdf.isLargerThan(MAX_PDF_BYTES)) {
            return Optional.empty();
        }
        long start = System.nanoTime();
        try (InputStream in = pdf.open()) {
            return painter.run(in, RunLimits.of(left, MAX_PNG_BYTES)).map(Content::of);
        } catch (IOException | SandboxFault | UserError e) {
            LOG.warn("A PDF figure is not drawn, because no sandbox could be started for it: {}", e.getMessage());
            return Optional.empty();
        } finally {
            left = left.minusNanos(System.nanoTime() - start);
        }
    }

    @Override
    public void close() {
        painter.close();
    }
}
