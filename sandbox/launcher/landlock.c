/* Files: the guest may read what the worker lists and a few files that any JVM needs, and may write nothing. */
#include "launcher.h"

/* Spelled out, so that what is enforced depends on the running kernel and not on the headers at build time. */
enum { ASK_VERSION = 1, PATH_BENEATH = 1 };
enum { EXECUTE = 1 << 0, WRITE_FILE = 1 << 1, READ_FILE = 1 << 2, FIRST_RIGHTS = (1 << 13) - 1 };

struct ruleset {
    uint64_t files;
    uint64_t network;
    uint64_t scopes;
};

struct __attribute__((packed)) path_rule {
    uint64_t allowed;
    int32_t fd;
};

int landlock_version(void) {
    return (int)sys(landlock_create_ruleset, NULL, 0, ASK_VERSION);
}

/* The rights that came after Landlock's first version. Where a kernel lacks one, seccomp refuses the same. */
static const struct ruleset LATER_RIGHTS[] = {
    {.files = 1 << 13},  /* moving a file between folders */
    {.files = 1 << 14},  /* truncation */
    {.network = 1 << 0}, /* TCP bind */
    {.network = 1 << 1}, /* TCP connect */
    {.files = 1 << 15},  /* ioctl on devices */
    {.scopes = 1 << 0},  /* abstract sockets */
    {.scopes = 1 << 1},  /* signals */
    {.files = 1 << 16},  /* named sockets */
};

/* The kernel is asked about each right, since vendors' kernels report versions whose rights they do not all have. */
static bool is_known(const struct ruleset *right) {
    long rules = sys(landlock_create_ruleset, right, sizeof *right, 0);
    if (rules >= 0) {
        sys(close, rules);
    } else if (errno != EINVAL && errno != E2BIG) {
        die("Landlock ruleset");
    }
    return rules >= 0;
}

/* Each is denied unless a rule grants it. */
static struct ruleset all_rights(void) {
    struct ruleset all = {.files = FIRST_RIGHTS};
    for (int i = 0; i < COUNT(LATER_RIGHTS); i++) {
        if (is_known(&LATER_RIGHTS[i])) {
            all.files |= LATER_RIGHTS[i].files;
            all.network |= LATER_RIGHTS[i].network;
            all.scopes |= LATER_RIGHTS[i].scopes;
        }
    }
    return all;
}

/*
 * A path that is not there needs no rule. No rule lets a folder be listed.
 *
 * The supervisor keeps the path open. A rule is tied to an inode, and 9p, by which WSL 2 reaches Windows drives, makes
 * a new one at each look-up of a file that nobody holds.
 */
static void allow(int rules, const char *path, uint64_t rights) {
    struct path_rule rule = {.allowed = rights, .fd = open_path(path, O_PATH)};
    if (rule.fd < 0 ? errno == EMFILE || errno == ENFILE : sys(landlock_add_rule, rules, PATH_BENEATH, &rule, 0) != 0) {
        die("Landlock rule");
    }
}

int landlock_rules(const struct policy *policy) {
    if (landlock_version() < 1) {
        die("Landlock is not available");
    }
    struct ruleset denied = all_rights();
    int rules = (int)sys(landlock_create_ruleset, &denied, sizeof denied, 0);
    if (rules < 0) {
        die("Landlock ruleset");
    }
    for (int i = 0; i < policy->readable_count; i++) {
        allow(rules, policy->readable[i], READ_FILE);
    }
    if (policy->command) {
        allow(rules, policy->command[0], READ_FILE | EXECUTE);
        allow(rules, policy->loader, READ_FILE | EXECUTE);
    }
    allow(rules, "/etc/ld.so.cache", READ_FILE);
    allow(rules, "/usr/lib/locale", READ_FILE);
    allow(rules, "/sys/kernel/mm/transparent_hugepage", READ_FILE);
    allow(rules, "/proc/meminfo", READ_FILE); /* where older JVMs look up the size of a huge page */
#ifdef __aarch64__
    allow(rules, "/proc/cpuinfo", READ_FILE); /* where the JVM learns which processor's errata to work around */
#endif
    allow(rules, "/dev/random", READ_FILE);
    allow(rules, "/dev/urandom", READ_FILE);
    allow(rules, "/dev/null", READ_FILE | WRITE_FILE); /* the JDK opens it in order to close a standard stream */
    return rules;
}

void landlock_enforce(int rules) {
    if (sys(landlock_restrict_self, rules, 0) != 0) {
        die("Landlock restriction");
    }
    sys(close, rules);
}
