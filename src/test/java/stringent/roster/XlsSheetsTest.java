package stringent.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.roster.RosterReaderTest.people;
import static stringent.roster.WorkbookTest.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;

class XlsSheetsTest {
    private static final String BEGINNING = "0908100000060500000000000000000000000000";

    static byte[] classList() {
        return book(book -> {
            row(book.createSheet("Old"), 0, "Student ID", "Name");
            Sheet sheet = book.createSheet("Autumn");
            book.setActiveSheet(1);
            book.setSheetHidden(0, true);
            row(sheet, 1, "学号", "姓名");
            CellStyle padded = book.createCellStyle();
            padded.setDataFormat(book.createDataFormat().getFormat("0000"));
            Row ada = row(sheet, 2, "", "Ada");
            ada.getCell(0).setCellValue(42);
            ada.getCell(0).setCellStyle(padded);
            row(sheet, 4, "", "张伟").getCell(0).setCellValue(202600000001.0);
            Row worked = sheet.createRow(5);
            worked.createCell(0).setCellFormula("A5+1");
            worked.createCell(1).setCellFormula("\"Bo\"&\"b\"");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
    }

    @Test
    void showsCellsAsTheSpreadsheetDoes() {
        Roster roster = RosterReader.read(classList(), Map.of());

        assertThat(people(roster))
                .containsExactly("0042|Ada||0042", "202600000001|张伟||202600000001", "202600000002|Bob||202600000002");
        assertThat(roster.people()).extracting(Person::row).containsExactly(3, 5, 6);
        assertThat(roster.unused().sheets()).containsExactly("Old");
    }

    @Test
    void holdsToTheLimitsOfAnyWorkbook() {
        assertRefused(column(20_100, 0, "a"), "more than 20,000 rows");
        assertRefused(column(8_000, 255, "a"), "more than 2,000,000 cells");
        assertRefused(column(2_000, 0, "a".repeat(30_000)), "unpacks to more than 50 MB");
    }

    @Test
    void allocatesNothingOnAFilesWord() throws IOException {
        byte[] book = classList();
        ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(44, 3_000);

        assertRefused(book, "unpacks to more than 50 MB");
        assertRefused(holding("Workbook", BEGINNING + "fc000800ffffff7fffffff7f"), "more than 2,000,000 cells");
    }

    @Test
    void namesWhatItCannotOpen() throws IOException {
        assertRefused(holding("Workbook", BEGINNING + "2f0002000000"), "has a password");
        assertRefused(holding("EncryptedPackage", "00"), "has a password");
        assertRefused(holding("Book", "090808000005050000000000"), "Excel 95");
        assertRefused(holding("WordDocument", "00"), "not a readable .xls");
        assertRefused(holding("Workbook", BEGINNING), "not a readable .xls");
    }

    private static byte[] holding(String name, String hex) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(HexFormat.of().parseHex(hex)), name);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            container.writeFilesystem(bytes);
            return bytes.toByteArray();
        }
    }

    private static byte[] column(int rows, int column, String text) {
        return book(book -> {
            Sheet sheet = book.createSheet();
            for (int i = 0; i < rows; i++) {
                sheet.createRow(i).createCell(column).setCellValue(text);
            }
        });
    }

    private static Row row(Sheet sheet, int index, String... cells) {
        Row row = sheet.createRow(index);
        for (int i = 0; i < cells.length; i++) {
            row.createCell(i).setCellValue(cells[i]);
        }
        return row;
    }

    private static byte[] book(Consumer<HSSFWorkbook> content) {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            content.accept(book);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
