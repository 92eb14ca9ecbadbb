/* Files: the guest may read the JDK, the system's shared libraries and what the worker lists, and may write nothing. */
#include "launcher.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <link.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Spelled out, so that what is enforced depends on the running kernel and not on the headers at build time. */
enum { CREATE_RULESET = 444, ADD_RULE = 445, RESTRICT_SELF = 446 };
enum { ASK_VERSION = 1, PATH_BENEATH = 1 };
enum { EXECUTE = 1 << 0, WRITE_FILE = 1 << 1, READ_FILE = 1 << 2 };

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
    return (int)syscall(CREATE_RULESET, NULL, 0, ASK_VERSION);
}

/* Every right up to version 9 is denied unless a rule grants it. What an older kernel lacks, seccomp refuses. */
static struct ruleset all_rights(int version) {
    int file_rights = version >= 9 ? 17 : version >= 5 ? 16 : version >= 3 ? 15 : version == 2 ? 14 : 13;
    return (struct ruleset){
        .files = (1ULL << file_rights) - 1,
        .network = version >= 4 ? 3 : 0, /* TCP bind and connect */
        .scopes = version >= 6 ? 3 : 0,  /* abstract sockets and signals */
    };
}

/* A path that is not there needs no rule. No rule lets a folder be listed. */
static void allow(int rules, const char *path, uint64_t rights) {
    struct path_rule rule = {.allowed = rights, .fd = open(path, O_PATH | O_CLOEXEC)};
    if (rule.fd < 0) {
        return;
    }
    if (syscall(ADD_RULE, rules, PATH_BENEATH, &rule, 0) != 0) {
        die("Landlock rule");
    }
    close(rule.fd);
}

/* The launcher's own C library and loader show where this system keeps them, whatever the distribution. */
static int allow_system_libraries(struct dl_phdr_info *loaded, size_t size, void *rules) {
    (void)size;
    char path[PATH_MAX];
    if (loaded->dlpi_name[0] == '/' && realpath(loaded->dlpi_name, path)) {
        allow(*(int *)rules, path, READ_FILE | EXECUTE);
        allow(*(int *)rules, dirname(path), READ_FILE);
    }
    return 0;
}

int landlock_rules(const struct policy *policy) {
    int version = landlock_version();
    if (version < 1) {
        die("Landlock is not available");
    }
    struct ruleset denied = all_rights(version);
    int rules = (int)syscall(CREATE_RULESET, &denied, sizeof denied, 0);
    if (rules < 0) {
        die("Landlock ruleset");
    }
    for (int i = 0; i < policy->readable_count; i++) {
        allow(rules, policy->readable[i], READ_FILE);
    }
    if (policy->command) {
        allow(rules, policy->command[0], READ_FILE | EXECUTE);
    }
    dl_iterate_phdr(allow_system_libraries, &rules);
    allow(rules, "/etc/ld.so.cache", READ_FILE);
    allow(rules, "/usr/lib/locale", READ_FILE);
    allow(rules, "/sys/kernel/mm/transparent_hugepage", READ_FILE);
    allow(rules, "/proc/meminfo", READ_FILE); /* where older JVMs look up the size of a huge page */
    allow(rules, "/dev/random", READ_FILE);
    allow(rules, "/dev/urandom", READ_FILE);
    allow(rules, "/dev/null", READ_FILE | WRITE_FILE); /* the JDK opens it in order to close a standard stream */
    return rules;
}

void landlock_enforce(int rules) {
    if (syscall(RESTRICT_SELF, rules, 0) != 0) {
        die("Landlock restriction");
    }
    close(rules);
}
