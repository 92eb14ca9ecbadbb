package stringent.sandbox;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Why the launcher or one of its layers failed, and what to do. It goes by the error's name in what the launcher said. */
final class Causes {
    /** Red Hat's kernels keep their number, and gained Landlock with release 9.6. */
    private static final Pattern RED_HAT_BEFORE_LANDLOCK = Pattern.compile("\\.el([78]|9_[0-5](?!\\d))");

    private static final Pattern KERNEL_NUMBER = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})");

    private Causes() {}

    static String ofLauncher(Path launcher, String said) {
        if (Files.exists(launcher) && !Files.isExecutable(launcher)) {
            return "%s lies on a file system that runs no programs, as when it is mounted noexec. Keep the data folder on another."
                    .formatted(launcher);
        }
        if (said.matches("(?s).*(Permission denied|not permitted).*")) {
            return "A security policy, such as SELinux or fapolicyd, forbids running %s. Allow programs in that folder."
                    .formatted(launcher);
        }
        return "If the disk has room and the machine can start other programs, %s is damaged. Remove it, and it is unpacked again."
                .formatted(launcher);
    }

    static String ofPrivileges(String said) {
        return said.contains("user nobody")
                ? "Root cannot become user 65534 here, as in some containers. Run Stringent as an ordinary user."
                : "Something around Stringent, such as a container or systemd's SystemCallFilter, must allow prctl and capset.";
    }

    static String ofLandlock(String said) {
        String kernel = System.getProperty("os.version");
        if (said.contains("(EOPNOTSUPP)")) {
            return "This kernel has Landlock, but it is turned off. Boot with lsm= set to the list in"
                    + " /sys/kernel/security/lsm, with landlock added.";
        }
        if (RED_HAT_BEFORE_LANDLOCK.matcher(kernel).find()) {
            return "Red Hat's kernel %s has no Landlock. Update to RHEL, Rocky or AlmaLinux 9.6 or later."
                    .formatted(kernel);
        }
        if (predatesLandlock(kernel)) {
            return "Linux %s has no Landlock. Use Linux 5.13 or later.".formatted(kernel);
        }
        if (said.contains("(ENOSYS)")) {
            return "Linux 5.13 and later have Landlock, so this kernel was built without CONFIG_SECURITY_LANDLOCK, or a"
                    + " container hides it. Use the distribution's own kernel, and Docker 23 or later.";
        }
        return said.contains("(EPERM)")
                ? "A container or systemd's SystemCallFilter refuses the landlock calls. Allow them, as Docker 23 and later do."
                : "The kernel has Landlock, but it does not work as documented. Update the kernel.";
    }

    static String ofSeccomp(String said) {
        return said.contains("(EPERM)")
                ? "A container or systemd's SystemCallFilter refuses the seccomp call. Allow it."
                : "Use a kernel built with CONFIG_SECCOMP_FILTER, and not an emulator of another processor.";
    }

    static String ofRlimits(String said) {
        if (said.contains("RLIMIT_DATA")) {
            return "Boot without the ignore_rlimit_data parameter.";
        }
        return said.contains("core dumps")
                ? "Mount /proc so that a process can write to its own files there."
                : "Let the service call getrlimit and setrlimit, and leave ulimit -v and -d unlimited.";
    }

    private static boolean predatesLandlock(String kernel) {
        Matcher number = KERNEL_NUMBER.matcher(kernel);
        return number.lookingAt()
                && Integer.parseInt(number.group(1)) * 1000 + Integer.parseInt(number.group(2)) < 5013;
    }
}
