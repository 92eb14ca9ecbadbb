/* For `stringent doctor`: applies one layer alone, and shows that something which worked before it now fails. */
#include "launcher.h"

#include <linux/mman.h>
#include <linux/prctl.h>

static void require(bool holds, const char *otherwise) {
    if (!holds) {
        errno = 0;
        die(otherwise);
    }
}

/* Tells a launcher that cannot run at all from one that runs and finds a layer missing. */
static void probe_launcher(void) {
    print(STDOUT, "starts\n");
}

static void probe_privileges(void) {
    forbid_new_privileges();
    drop_root();
    require(sys(prctl, PR_GET_NO_NEW_PRIVS, 0, 0, 0, 0) == 1, "no_new_privs did not take effect");
    require(sys(setuid, 0) != 0, "the process could become root again");
    print(STDOUT, "runs as user %d, and can gain no privilege\n", (int)sys(getuid));
}

static bool can_list_root(void) {
    return open_path("/", O_RDONLY | O_DIRECTORY) >= 0;
}

static void probe_landlock(void) {
    require(can_list_root(), "cannot list / even without Landlock");
    int rules = landlock_rules(&(struct policy){0});
    forbid_new_privileges();
    landlock_enforce(rules);
    require(!can_list_root(), "Landlock did not stop a folder from being opened");
    print(STDOUT, "version %d; refused to open a folder\n", landlock_version());
}

static bool can_signal_itself(void) {
    long self = sys(getpid);
    return sys(kill, self, 0) == 0;
}

static void probe_seccomp(void) {
    require(can_signal_itself(), "cannot signal even without a filter");
    forbid_new_privileges();
    seccomp_enforce(&(struct exec_key){{0}});
    require(!can_signal_itself(), "the seccomp filter did not stop a system call");
    print(STDOUT, "refused a system call that is not on the list\n");
}

static bool can_allocate(size_t bytes) {
    return sys(mmap, NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) != -1;
}

static void probe_rlimits(void) {
    const size_t bytes = 32 << 20;
    require(can_allocate(bytes), "cannot allocate memory even without a limit");
    withhold_core();
    apply_rlimits(bytes);
    require(!can_allocate(bytes), "RLIMIT_DATA did not stop an allocation");
    print(STDOUT, "refused memory past the limit\n");
}

int probe(const char *layer) {
    static const struct {
        const char *name;
        void (*run)(void);
    } probes[] = {
        {"launcher", probe_launcher},
        {"privileges", probe_privileges},
        {"landlock", probe_landlock},
        {"seccomp", probe_seccomp},
        {"rlimits", probe_rlimits},
    };
    for (int i = 0; i < COUNT(probes); i++) {
        if (same_text(layer, probes[i].name)) {
            probes[i].run();
            return 0;
        }
    }
    require(false, "no such layer");
    return 1;
}
