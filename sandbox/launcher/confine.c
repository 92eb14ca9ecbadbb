/* The steps from a forked supervisor to a confined guest. Any step that fails ends the process. */
#include "launcher.h"

#include <linux/capability.h>
#include <linux/prctl.h>
#include <linux/resource.h>
#include <linux/signal.h>

enum { NOBODY = 65534, OPEN_FILES = 128, NICENESS = 5 };

/* Address space that a JVM reserves and never writes. Bounding it bounds the page tables, which nothing else counts. */
static const uint64_t RESERVED_BYTES = 4ULL << 30;

void forbid_new_privileges(void) {
    if (sys(prctl, PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0) {
        die("no_new_privs");
    }
}

void drop_root(void) {
    bool root = sys(getuid) == 0 || sys(geteuid) == 0;
    if (root
        && (sys(setgroups, 0, NULL) != 0 || sys(setresgid, NOBODY, NOBODY, NOBODY) != 0
            || sys(setresuid, NOBODY, NOBODY, NOBODY) != 0)) {
        die("cannot change from root to the user nobody");
    }
    /* An ordinary user can hold capabilities too, for instance to listen on port 80. */
    struct __user_cap_header_struct header = {.version = _LINUX_CAPABILITY_VERSION_3};
    struct __user_cap_data_struct none[_LINUX_CAPABILITY_U32S_3] = {{0}};
    if (sys(capset, &header, none) != 0) {
        die("cannot drop capabilities");
    }
}

static void lower(int resource, uint64_t value) {
    struct rlimit limit;
    if (sys(getrlimit, resource, &limit) != 0) {
        die("getrlimit");
    }
    limit.rlim_cur = limit.rlim_max = value < limit.rlim_max ? value : limit.rlim_max;
    if (sys(setrlimit, resource, &limit) != 0) {
        die("setrlimit");
    }
}

/* Not RLIMIT_NPROC: it counts a whole user, so one student's threads would fail another's run. */
void apply_rlimits(uint64_t data_bytes) {
    lower(RLIMIT_DATA, data_bytes);
    lower(RLIMIT_AS, data_bytes + RESERVED_BYTES);
    lower(RLIMIT_STACK, 8 << 20);
    lower(RLIMIT_FSIZE, 0);
    lower(RLIMIT_NOFILE, OPEN_FILES);
    lower(RLIMIT_MEMLOCK, 0);
    lower(RLIMIT_SIGPENDING, 256);
}

/*
 * A core would hold a secret test. Where cores are piped to a program, only a limit of exactly 1 turns them off, and a
 * user cannot rise to that from a hard limit of 0. Where they go to a socket, no limit does.
 * So all memory is left out of a core as well.
 */
void withhold_core(void) {
    if (sys(setrlimit, RLIMIT_CORE, (&(struct rlimit){1, 1})) != 0) {
        lower(RLIMIT_CORE, 0);
    }
    /* A kernel that has no such file dumps no cores. */
    int filter = open_path("/proc/self/coredump_filter", O_WRONLY);
    if (filter < 0 ? errno != ENOENT : sys(write, filter, "0", 1) != 1) {
        die("cannot keep memory out of core dumps");
    }
}

/* Pages and the supervisor get a core first. Waiting for one counts against no limit, so this changes no verdict. */
static void give_way(void) {
    /* The kernel counts from 20 downwards, so that no answer looks like an error. */
    long niceness = 20 - sys(getpriority, PRIO_PROCESS, 0);
    /* Only for speed, so it may fail. */
    sys(setpriority, PRIO_PROCESS, 0, niceness + NICENESS);
}

/* Comes after drop_root, because changing user clears the signal. */
static void die_with(int supervisor) {
    if (sys(prctl, PR_SET_PDEATHSIG, SIGKILL) != 0 || sys(getppid) != supervisor) {
        die("parent-death signal");
    }
}

void confine_and_exec(const struct policy *policy, int rules, int supervisor) {
    static char *const environment[] = {"LC_ALL=C.UTF-8", "MALLOC_ARENA_MAX=2", NULL};
    struct exec_key key;
    if (sys(getrandom, &key, sizeof key, 0) != sizeof key) {
        die("getrandom");
    }
    if (sys(chdir, policy->directory) != 0) {
        die(policy->directory);
    }
    withhold_core();
    give_way();
    forbid_new_privileges();
    drop_root();
    die_with(supervisor);
    apply_rlimits(policy->data_bytes);
    landlock_enforce(rules);
    seccomp_enforce(&key);
    sys(execve, policy->command[0], policy->command, environment, key.words[0], key.words[1]);

    char what[600];
    format(what, sizeof what, "the confined user cannot run %s", policy->command[0]);
    die(what);
}
