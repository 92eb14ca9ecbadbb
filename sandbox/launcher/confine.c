/* The steps from a forked supervisor to a confined guest. Any step that fails ends the process. */
#include "launcher.h"

#include <errno.h>
#include <grp.h>
#include <linux/capability.h>
#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/random.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { NOBODY = 65534, OPEN_FILES = 128, NICENESS = 5 };

/* Address space that a JVM reserves and never writes. Bounding it bounds the page tables, which nothing else counts. */
static const uint64_t RESERVED_BYTES = 4ULL << 30;

void forbid_new_privileges(void) {
    if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0) {
        die("no_new_privs");
    }
}

void drop_root(void) {
    bool root = getuid() == 0 || geteuid() == 0;
    if (root
        && (setgroups(0, NULL) != 0 || setresgid(NOBODY, NOBODY, NOBODY) != 0
            || setresuid(NOBODY, NOBODY, NOBODY) != 0)) {
        die("cannot change from root to the user nobody");
    }
    /* An ordinary user can hold capabilities too, for instance to listen on port 80. */
    struct __user_cap_header_struct header = {.version = _LINUX_CAPABILITY_VERSION_3};
    struct __user_cap_data_struct none[_LINUX_CAPABILITY_U32S_3] = {{0}};
    if (syscall(SYS_capset, &header, none) != 0) {
        die("cannot drop capabilities");
    }
}

static void lower(int resource, uint64_t value) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0) {
        die("getrlimit");
    }
    limit.rlim_cur = limit.rlim_max = value < limit.rlim_max ? value : limit.rlim_max;
    if (setrlimit(resource, &limit) != 0) {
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
    /* Where cores are piped to a program, only a limit of exactly 1 turns them off. */
    lower(RLIMIT_CORE, 1);
}

/* Pages and the supervisor get a core first. Waiting for one counts against no limit, so this changes no verdict. */
static void give_way(void) {
    /* Only for speed, so it may fail. */
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + NICENESS);
}

/* Comes after drop_root, because changing user clears the signal. */
static void die_with(pid_t supervisor) {
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != supervisor) {
        die("parent-death signal");
    }
}

void confine_and_exec(const struct policy *policy, pid_t supervisor) {
    static char *const environment[] = {"LC_ALL=C.UTF-8", "MALLOC_ARENA_MAX=2", NULL};
    struct exec_key key;
    if (getrandom(&key, sizeof key, 0) != sizeof key) {
        die("getrandom");
    }
    if (chdir(policy->directory) != 0) {
        die(policy->directory);
    }
    int rules = landlock_rules(policy);
    give_way();
    forbid_new_privileges();
    drop_root();
    die_with(supervisor);
    apply_rlimits(policy->data_bytes);
    landlock_enforce(rules);
    seccomp_enforce(&key);
    syscall(SYS_execve, policy->command[0], policy->command, environment, key.words[0], key.words[1]);

    int cause = errno;
    char what[600];
    snprintf(what, sizeof what, "the confined user cannot run %s", policy->command[0]);
    errno = cause;
    die(what);
}
