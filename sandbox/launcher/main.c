/*
 *   launcher run DIRECTORY RESIDENT_BYTES DATA_BYTES THREADS LOADER READABLE... -- PROGRAM ARGUMENT...
 *   launcher probe LAYER
 */
#include "launcher.h"

#include <linux/signal.h>

static int complaints = STDERR;

void die(const char *what) {
    print_failure(complaints, what, errno);
    quit(1);
}

static _Noreturn void usage(void) {
    errno = 0;
    die("this program is started by Stringent");
}

static struct policy parse(int argc, char **argv) {
    if (argc < 9 || !same_text(argv[1], "run")) {
        usage();
    }
    struct policy policy = {
        .directory = argv[2],
        .resident_bytes = leading_number(argv[3]),
        .data_bytes = leading_number(argv[4]),
        .threads = leading_number(argv[5]),
        .loader = argv[6],
        .readable = argv + 7,
    };
    int i = 7;
    for (; i < argc && !same_text(argv[i], "--"); i++) {
        policy.readable_count++;
    }
    if (i + 1 >= argc) {
        usage();
    }
    policy.command = argv + i + 1;
    return policy;
}

static bool close_if_inherited(int folder, int fd, void *unused) {
    (void)unused;
    if (fd > STDERR && fd != folder) {
        sys(close, fd);
    }
    return false;
}

static void close_inherited_descriptors(void) {
    int folder = open_path("/proc/self/fd", O_RDONLY | O_DIRECTORY);
    if (folder < 0) {
        die("cannot read /proc");
    }
    any_numbered_entry(folder, close_if_inherited, NULL);
    sys(close, folder);
}

static void ignore_broken_pipes(void) {
    struct sigaction ignore = {.sa_handler = SIG_IGN};
    sys(rt_sigaction, SIGPIPE, &ignore, NULL, sizeof ignore.sa_mask);
}

/* Returns only once the guest is confined and running its program: until then it can still write to `failure`. */
static int start_guest(const struct policy *policy, struct channels *channels) {
    int rules = move_high(landlock_rules(policy));
    int failure[2];
    if (sys(pipe2, failure, O_CLOEXEC) != 0) {
        die("pipe");
    }
    int supervisor = (int)sys(getpid);
    int guest = (int)sys(clone, SIGCHLD);
    if (guest < 0) {
        die("fork");
    }
    if (guest == 0) {
        complaints = move_high(failure[1]);
        channels_give_to_guest(channels);
        confine_and_exec(policy, rules, supervisor);
    }
    sys(close, rules);
    sys(close, failure[1]);
    char reason[1024] = "";
    if (sys(read, failure[0], reason, sizeof reason - 1) != 0) {
        errno = 0;
        die(reason);
    }
    sys(close, failure[0]);
    return guest;
}

int launcher_main(int argc, char **argv) {
    if (argc == 3 && same_text(argv[1], "probe")) {
        return probe(argv[2]);
    }
    struct policy policy = parse(argc, argv);
    close_inherited_descriptors();
    /* Ctrl-C reaches a whole process group, and a server that is draining needs its sandboxes. */
    sys(setpgid, 0, 0);
    ignore_broken_pipes();
    struct channels channels;
    channels_open(&channels);
    supervise(&policy, &channels, start_guest(&policy, &channels));
    return 0;
}
