package stringent.roster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;
import stringent.files.UserError;

/**
 * Reads the sheets of a binary .xls workbook, of Excel 97 or later. Only the records that hold cells are given to the
 * library, one at a time: its model of a whole workbook allocates whatever sizes a file claims.
 */
final class XlsSheets {
    private static final long MAX_CLAIMED_BYTES = 50L * 1024 * 1024;
    private static final int SECTOR_SHIFT_AT = 30;
    private static final int TABLE_SECTORS_AT = 44;
    private static final int RECORD_HEAD_BYTES = 4;
    private static final String PASSWORD = "The workbook has a password. Save it without one, as .xlsx or CSV.";
    private static final String TOO_OLD = "The workbook is in the format of Excel 95. Save it as .xlsx or CSV.";
    private static final String DAMAGED =
            "The file is an office document, but not a readable .xls workbook. Save the class list as .xlsx or CSV.";

    private final ByteBuffer stream;
    private final Grid grid = new Grid();
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private SSTRecord strings = new SSTRecord();
    private @Nullable FormulaRecord awaitingText;
    private boolean inGlobals = true;
    private int sheet;

    /** A chart begins and ends inside its sheet, and has cells of its own. */
    private int depth;

    private XlsSheets(byte[] stream) {
        this.stream = ByteBuffer.wrap(stream).order(ByteOrder.LITTLE_ENDIAN);
    }

    static List<Grid.Sheet> read(byte[] file) {
        try {
            return new XlsSheets(workbookStream(file)).sheets();
        } catch (UserError e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The library reports a damaged file with whatever it runs into, and follows folders by recursion.
            throw new UserError(DAMAGED);
        }
    }

    private static byte[] workbookStream(byte[] file) throws IOException {
        ByteBuffer head = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        long sectorBytes = 1L << Math.min(head.get(SECTOR_SHIFT_AT) & 0xFF, 12);
        long sectors = Integer.toUnsignedLong(head.getInt(TABLE_SECTORS_AT)) * sectorBytes / Integer.BYTES;
        if (sectors * sectorBytes > MAX_CLAIMED_BYTES) {
            throw Grid.refusal("The workbook unpacks to more than 50 MB.");
        }
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw new UserError(PASSWORD);
            }
            String name = root.hasEntryCaseInsensitive("Workbook") ? "Workbook" : "Book";
            try (InputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive(name))) {
                return in.readNBytes(file.length);
            }
        }
    }

    private List<Grid.Sheet> sheets() {
        if (stream.getShort(RECORD_HEAD_BYTES) == 0x0500) {
            throw new UserError(TOO_OLD);
        }
        int at = 0;
        // What follows the last sheet is padding.
        while (inGlobals || sheet < tabs.size()) {
            take(stream.getShort(at), at);
            at += RECORD_HEAD_BYTES + Short.toUnsignedInt(stream.getShort(at + 2));
        }
        return grid.sheets();
    }

    private void take(short type, int at) {
        if (type == BOFRecord.sid) {
            depth++;
        } else if (type == EOFRecord.sid) {
            end();
        } else if (inGlobals) {
            takeGlobal(type, at);
        } else if (depth == 1) {
            takeCell(type, at);
        }
    }

    private void end() {
        if (--depth > 0) {
            return;
        }
        if (inGlobals) {
            tabs.sort((one, other) -> Integer.compare(one.getPositionOfBof(), other.getPositionOfBof()));
            inGlobals = false;
        } else {
            grid.endSheet(tabs.get(sheet).getSheetname(), isHidden());
            sheet++;
        }
    }

    private boolean isHidden() {
        return tabs.get(sheet).isHidden() || tabs.get(sheet).isVeryHidden();
    }

    private void takeGlobal(short type, int at) {
        switch (type) {
            case FilePassRecord.sid -> throw new UserError(PASSWORD);
            case BoundSheetRecord.sid -> tabs.add(new BoundSheetRecord(record(at)));
            case ExtendedFormatRecord.sid ->
                formatOfStyle.add(Short.toUnsignedInt(new ExtendedFormatRecord(record(at)).getFormatIndex()));
            case FormatRecord.sid -> {
                FormatRecord format = new FormatRecord(record(at));
                formats.put(format.getIndexCode(), format.getFormatString());
            }
            case SSTRecord.sid -> {
                if (strings.getNumUniqueStrings() > 0) {
                    throw new UserError(DAMAGED);
                }
                RosterLimits.checkCells(stream.getInt(at + RECORD_HEAD_BYTES + Integer.BYTES));
                strings = new SSTRecord(record(at));
            }
            default -> {}
        }
    }

    private void takeCell(short type, int at) {
        switch (type) {
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(record(at));
                put(cell, strings.getString(cell.getSSTIndex()).getString());
            }
            case LabelRecord.sid -> {
                LabelRecord cell = new LabelRecord(record(at));
                put(cell, cell.getValue());
            }
            case NumberRecord.sid -> put(new NumberRecord(record(at)));
            case RKRecord.sid -> put(RecordFactory.convertToNumberRecord(new RKRecord(record(at))));
            case MulRKRecord.sid ->
                List.of(RecordFactory.convertRKRecords(new MulRKRecord(record(at))))
                        .forEach(this::put);
            case FormulaRecord.sid -> {
                FormulaRecord cell = new FormulaRecord(record(at));
                awaitingText = cell.hasCachedResultString() ? cell : null;
                if (cell.getCachedResultType() == CellType.NUMERIC) {
                    put(cell, cell.getValue());
                }
            }
            case StringRecord.sid -> {
                if (awaitingText != null) {
                    put(awaitingText, new StringRecord(record(at)).getString());
                }
            }
            default -> {}
        }
    }

    private RecordInputStream record(int at) {
        RecordInputStream in = new RecordInputStream(new ByteArrayInputStream(stream.array(), at, stream.limit() - at));
        in.nextRecord();
        return in;
    }

    private void put(NumberRecord cell) {
        put(cell, cell.getValue());
    }

    private void put(CellValueRecordInterface cell, double number) {
        int style = Short.toUnsignedInt(cell.getXFIndex());
        String format = style < formatOfStyle.size() ? formats.get(formatOfStyle.get(style)) : null;
        put(cell, Double.isFinite(number) ? Grid.text(BigDecimal.valueOf(number), format) : "");
    }

    private void put(CellValueRecordInterface cell, String text) {
        // Of a hidden sheet only the name is wanted, so its size must not count.
        if (!isHidden() || cell.getRow() < RosterLimits.MAX_PREAMBLE_ROWS) {
            grid.put(cell.getRow() + 1, Short.toUnsignedInt(cell.getColumn()), text);
        }
    }
}
