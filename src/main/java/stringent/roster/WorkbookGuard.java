package stringent.roster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Refuses a small .xlsx workbook that would take much memory or time to open. The reading library trusts
 * what a file claims: it would allocate 300 million cells for one cell at column ZZZZZZ.
 */
final class WorkbookGuard {
    private static final int MAX_PARTS = 1_000;
    private static final int MAX_UNPACKED_BYTES = 50 * 1024 * 1024;
    private static final int MAX_COLUMN = 16_384;
    private static final long MAX_SPANNED_CELLS = 50_000_000;
    private static final Pattern XML_START =
            Pattern.compile("[\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+(?:\\s[\\s\\x00]*+)?(?:<|(?<=\\s|\\s\\x00)$)");

    private final XMLInputFactory xml = XMLInputFactory.newDefaultFactory();
    private int unpackedBytes;
    private long spannedCells;
    private int rowWidth;
    private boolean styled;

    private WorkbookGuard() {
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    /** Returns whether the workbook has styles: the library fails if it is asked for those of one that has none. */
    static boolean check(byte[] workbook) throws IOException, XMLStreamException {
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > MAX_PARTS) {
                throw Grid.refusal("The workbook has more than 1,000 parts.");
            }
            WorkbookGuard guard = new WorkbookGuard();
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    guard.checkPart(in);
                }
            }
            return guard.styled;
        }
    }

    private void checkPart(InputStream in) throws IOException, XMLStreamException {
        byte[] part = in.readNBytes(MAX_UNPACKED_BYTES - unpackedBytes + 1);
        unpackedBytes += part.length;
        if (unpackedBytes > MAX_UNPACKED_BYTES) {
            throw Grid.refusal("The workbook unpacks to more than 50 MB.");
        }
        if (isXml(part)) {
            checkElements(xml.createXMLStreamReader(new ByteArrayInputStream(part)));
        }
    }

    /** By content, since a sheet may go by any name. Pictures and printer settings are not. */
    private static boolean isXml(byte[] part) {
        String start = new String(part, 0, Math.min(part.length, 8), StandardCharsets.ISO_8859_1);
        return XML_START.matcher(start).lookingAt();
    }

    private void checkElements(XMLStreamReader reader) throws XMLStreamException {
        int textChars = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.DTD) {
                throw Grid.refusal("The workbook declares XML entities, which no spreadsheet program does.");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                textChars = 0;
                checkElement(reader);
            } else if (reader.hasText()) {
                textChars += reader.getTextLength();
                Grid.checkCell(textChars);
            }
        }
    }

    private void checkElement(XMLStreamReader reader) {
        if (reader.getLocalName().equals("row")) {
            rowWidth = 0;
        } else if (reader.getLocalName().equals("Override")) {
            styled |= String.valueOf(reader.getAttributeValue(null, "ContentType"))
                    .endsWith("spreadsheetml.styles+xml");
        } else if (reader.getLocalName().equals("c")) {
            String address = reader.getAttributeValue(null, "r");
            int width = Math.max(rowWidth + 1, address == null ? 0 : column(address));
            spannedCells += width - rowWidth;
            rowWidth = width;
            if (width > MAX_COLUMN || spannedCells > MAX_SPANNED_CELLS) {
                throw Grid.refusal("The workbook has cells far outside its table.");
            }
        }
    }

    /** Counted from 1, and no higher than just past the last legal column. */
    private static int column(String address) {
        int column = 0;
        for (int letter : address.chars().filter(Character::isLetter).limit(4).toArray()) {
            column = column * 26 + Character.toUpperCase(letter) - 'A' + 1;
        }
        return Math.min(column, MAX_COLUMN + 1);
    }
}
