package stringent.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the smallest .xlsx files. They have styles only if a cell uses style 1, the number format 0000. */
public final class Workbooks {
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    /** A cell that begins with {@code <} is taken as XML, any other as text. */
    public static String row(int number, String... cells) {
        StringBuilder xml = new StringBuilder("<row r='" + number + "'>");
        for (int i = 0; i < cells.length; i++) {
            xml.append(
                    cells[i].startsWith("<")
                            ? cells[i]
                            : "<c r='%c%d' t='inlineStr'><is><t>%s</t></is></c>".formatted('A' + i, number, cells[i]));
        }
        return xml.append("</row>").toString();
    }

    /** The sheets are called S1, S2 and so on. */
    public static byte[] of(String... rowsOfEachSheet) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            StringBuilder sheets = new StringBuilder();
            StringBuilder relations = new StringBuilder();
            for (int i = 1; i <= rowsOfEachSheet.length; i++) {
                sheets.append("<sheet name='S%1$d' sheetId='%1$d' r:id='r%1$d'/>".formatted(i));
                relations.append("<Relationship Id='r%1$d' Target='sheet%1$d.xml'/>".formatted(i));
                put(
                        zip,
                        "xl/sheet" + i + ".xml",
                        "<worksheet><sheetData>" + rowsOfEachSheet[i - 1] + "</sheetData></worksheet>");
            }
            put(
                    zip,
                    "xl/workbook.xml",
                    "<workbook xmlns:r='%s'><sheets>%s</sheets></workbook>".formatted(RELATION, sheets));
            put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
            String types = "<Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>";
            if (String.join("", rowsOfEachSheet).contains(" s='1'")) {
                put(zip, "xl/styles.xml", """
                        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0000'/></numFmts>
                        <cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>""");
                types += "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/>";
            }
            put(zip, "[Content_Types].xml", "<Types>" + types + "</Types>");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void put(ZipOutputStream zip, String name, String content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content.getBytes(UTF_8));
    }
}
