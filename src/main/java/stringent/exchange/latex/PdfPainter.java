package stringent.exchange.latex;

import java.io.IOException;
import java.io.PrintStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Runs in the sandbox: reads a PDF file, and prints its first page as PNG. */
public final class PdfPainter {
    private static final float MAX_SIDE_PIXELS = 1200;
    private static final float MAX_SCALE = 2;

    private PdfPainter() {}

    public static void main(String[] args) throws IOException {
        PrintStream picture = System.out;
        // A library's log must not land in the picture, and no file can be written to buffer it.
        System.setOut(System.err);
        ImageIO.setUseCache(false);
        try (PDDocument document = Loader.loadPDF(System.in.readAllBytes())) {
            PDRectangle page = document.getPage(0).getCropBox();
            float scale = Math.min(MAX_SCALE, MAX_SIDE_PIXELS / Math.max(page.getWidth(), page.getHeight()));
            ImageIO.write(new PDFRenderer(document).renderImage(0, scale, ImageType.RGB), "png", picture);
        }
        picture.flush();
    }
}
