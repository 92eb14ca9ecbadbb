package stringent.files;

import java.util.List;

/** The names of files in an archive or an upload, with {@code /} between folders. */
public final class RelativeNames {
    private static final int MAX_LENGTH = 400;
    private static final int MAX_DEPTH = 20;

    private RelativeNames() {}

    /** Refuses a name that would not stay inside the {@code whole}, such as "package", if it were written to a disk. */
    public static void check(String name, String whole) {
        if (name.length() > MAX_LENGTH) {
            throw badName(name.substring(0, 60) + "…", "is over " + MAX_LENGTH + " characters long");
        }
        if (name.chars().anyMatch(c -> Character.isISOControl(c) || c == '\\')) {
            throw badName(name, "holds a control character or a backslash");
        }
        List<String> parts = List.of(name.split("/", -1));
        if (name.startsWith("/") || name.matches("[A-Za-z]:.*") || parts.contains("..")) {
            throw badName(name, "leads out of the " + whole);
        }
        if (parts.contains("") || parts.contains(".")) {
            throw badName(name, "has an empty part");
        }
        if (parts.size() > MAX_DEPTH) {
            throw badName(name, "is over " + MAX_DEPTH + " folders deep");
        }
    }

    /** What follows the last folder. */
    public static String lastPart(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    /** The folders in which all these names lie: empty, or ending in a slash. */
    public static String commonFolder(List<String> names) {
        String folder = names.isEmpty() ? "" : names.get(0);
        folder = folder.substring(0, folder.lastIndexOf('/') + 1);
        for (String name : names) {
            while (!name.startsWith(folder)) {
                folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
            }
        }
        return folder;
    }

    private static UserError badName(String name, String fault) {
        String shown = name.replaceAll("\\p{Cc}", "?");
        return new UserError("The file name \"" + shown + "\" " + fault + ". Rename or remove it.");
    }
}
