package stringent.roster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import stringent.files.UserError;

/** Reads the sheets of an .xlsx workbook. */
final class XlsxSheets {
    private XlsxSheets() {}

    static List<Grid.Sheet> read(byte[] bytes) {
        try {
            ReadingOptions options = new ReadingOptions(WorkbookGuard.check(bytes), true);
            try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes), options)) {
                Grid grid = new Grid();
                for (Sheet sheet : book.getSheets().toList()) {
                    boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
                    try (Stream<Row> rows = sheet.openStream()) {
                        // Of a hidden sheet only the name is wanted, so its size must not count.
                        rows.limit(hidden ? 1 : Long.MAX_VALUE).forEach(row -> put(row, grid));
                    }
                    grid.endSheet(String.valueOf(sheet.getName()), hidden);
                }
                return grid.sheets();
            }
        } catch (UserError e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library reports a damaged file with whatever exception it runs into.
            throw new UserError(
                    "The file is a zip archive, but not a readable .xlsx workbook. Save it as .xlsx or CSV.");
        }
    }

    private static void put(Row row, Grid grid) {
        row.stream()
                .filter(Objects::nonNull)
                .forEach(cell -> grid.put(row.getRowNum(), cell.getColumnIndex(), text(cell)));
    }

    private static String text(Cell cell) {
        return cell.getValue() instanceof BigDecimal number
                ? Grid.text(number, cell.getDataFormatString())
                : cell.getText();
    }
}
