package stringent.problem;

import java.util.Set;
import stringent.files.RelativeNames;
import stringent.files.UserError;

/** What any package must keep to, whether it is a folder, a zip or an upload. */
final class PackageRules {
    static final int MAX_ENTRIES = 20_000;
    static final long MAX_UNPACKED_BYTES = 2_000_000_000L;

    private static final Set<String> LITTER = Set.of("__MACOSX", "Thumbs.db", "desktop.ini");

    private PackageRules() {}

    static void checkName(String name) {
        RelativeNames.check(name, "package");
    }

    static void checkCount(long entries) {
        if (entries > MAX_ENTRIES) {
            throw tooManyEntries();
        }
    }

    static UserError tooManyEntries() {
        return new UserError("The package has over 20,000 entries, the most that one may have.");
    }

    static void checkSize(long unpackedBytes) {
        if (unpackedBytes < 0 || unpackedBytes > MAX_UNPACKED_BYTES) {
            throw new UserError("The package is over 2 GB unpacked, the most that one may hold.");
        }
    }

    /** Whether a file or folder was left by git, an editor or a file manager. */
    static boolean isLitter(String simpleName) {
        // Contest tools keep the time limit of a legacy package in this one hidden file.
        return LITTER.contains(simpleName) || (simpleName.startsWith(".") && !simpleName.equals(".timelimit"));
    }
}
