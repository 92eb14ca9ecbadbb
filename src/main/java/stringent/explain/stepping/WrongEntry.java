package stringent.explain.stepping;

import stringent.explain.diagnosis.WrongTable;

/** The first wrong entry of a {@link WrongTable}, whose fields these are. */
public record WrongEntry(long step, String name, int index, int expected, int actual, boolean written) {
    public static WrongEntry of(WrongTable table) {
        return new WrongEntry(
                table.step(), table.name(), table.index(), table.expected(), table.actual(), table.written());
    }
}
