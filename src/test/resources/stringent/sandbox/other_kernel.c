/*
 * Runs a command as on a kernel that differs from this one.
 *
 *   other_kernel ERRNO COMMAND...        making a Landlock ruleset, or asking for the version, fails with that number
 *   other_kernel scopeless COMMAND...    Landlock keeps its version but lacks the signal scope, as on RHEL 9.7
 *   other_kernel mitigating COMMAND...   a filter is refused if, before Linux 5.16, it would have slowed the process
 */
#define _GNU_SOURCE
#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <poll.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

enum { LANDLOCK_CREATE_RULESET = 444, PIDFD_OPEN = 434, SIGNAL_SCOPE = 2, BROKEN = 99 };

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define IF(test, value, skip, otherwise) BPF_JUMP(BPF_JMP | (test) | BPF_K, value, skip, otherwise)
#define RETURN(action) BPF_STMT(BPF_RET | BPF_K, action)

static int install(struct sock_filter *rules, size_t bytes, unsigned flags) {
    struct sock_fprog filter = {.len = bytes / sizeof *rules, .filter = rules};
    prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
    int result = syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags, &filter);
    if (result < 0) {
        exit(BROKEN);
    }
    return result;
}

static int intercept_rulesets(uint32_t action, unsigned flags) {
    struct sock_filter rules[] = {
        LOAD(nr), IF(BPF_JEQ, LANDLOCK_CREATE_RULESET, 0, 1), RETURN(action), RETURN(SECCOMP_RET_ALLOW),
    };
    return install(rules, sizeof rules, flags);
}

static void refuse_mitigating_filters(void) {
    struct sock_filter rules[] = {
        LOAD(nr),
        IF(BPF_JEQ, SYS_prctl, 0, 2), LOAD(args[0]), IF(BPF_JEQ, PR_SET_SECCOMP, 3, 4),
        IF(BPF_JEQ, SYS_seccomp, 0, 3), LOAD(args[1]), IF(BPF_JSET, SECCOMP_FILTER_FLAG_SPEC_ALLOW, 1, 0),
        RETURN(SECCOMP_RET_ERRNO | EPERM),
        RETURN(SECCOMP_RET_ALLOW),
    };
    install(rules, sizeof rules, 0);
}

/* A filter cannot follow a pointer, so the call is handed to this process, which reads the ruleset from its child. */
static void answer(int listener) {
    struct seccomp_notif call = {0};
    if (ioctl(listener, SECCOMP_IOCTL_NOTIF_RECV, &call) != 0) {
        return;
    }
    uint64_t ruleset[3] = {0};
    struct iovec here = {ruleset, sizeof ruleset}, there = {(void *)call.data.args[0], call.data.args[1]};
    process_vm_readv(call.pid, &here, 1, &there, 1, 0);
    struct seccomp_notif_resp reply = {.id = call.id, .flags = SECCOMP_USER_NOTIF_FLAG_CONTINUE};
    if (ruleset[2] & SIGNAL_SCOPE) {
        fputs("refused the signal scope\n", stderr);
        reply = (struct seccomp_notif_resp){.id = call.id, .error = -EINVAL};
    }
    ioctl(listener, SECCOMP_IOCTL_NOTIF_SEND, &reply);
}

static int run_scopeless(char **command) {
    int listener = intercept_rulesets(SECCOMP_RET_USER_NOTIF, SECCOMP_FILTER_FLAG_NEW_LISTENER);
    pid_t child = fork();
    if (child == 0) {
        execvp(command[0], command);
        _exit(BROKEN);
    }
    struct pollfd news[] = {{listener, POLLIN, 0}, {syscall(PIDFD_OPEN, child, 0), POLLIN, 0}};
    while (poll(news, 2, -1) > 0 && !news[1].revents) {
        answer(listener);
    }
    int status;
    return waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) : BROKEN;
}

int main(int argc, char **argv) {
    if (argc < 3) {
        return BROKEN;
    }
    if (strcmp(argv[1], "scopeless") == 0) {
        return run_scopeless(argv + 2);
    }
    if (strcmp(argv[1], "mitigating") == 0) {
        refuse_mitigating_filters();
    } else {
        intercept_rulesets(SECCOMP_RET_ERRNO | atoi(argv[1]), 0);
    }
    execvp(argv[2], argv + 2);
    return BROKEN;
}
