/*
 * System calls: an allow-list of what a JVM needs to compute. It also covers what Landlock does not, or not on older
 * kernels: changing a file's mode, owner or length, sockets, and signals.
 */
#include "launcher.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/futex.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <signal.h>
#include <stddef.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

#if defined(__x86_64__) && !defined(__ILP32__)
#define ARCHITECTURE AUDIT_ARCH_X86_64
#elif defined(__aarch64__) && !defined(__AARCH64EB__)
#define ARCHITECTURE AUDIT_ARCH_AARCH64
#else
#error "Stringent's sandbox supports x86-64 and AArch64"
#endif

/* From clone3 on, calls have one number everywhere, and C libraries fall back to older calls on ENOSYS. */
enum { FIRST_RECENT_CALL = 435 };

#define ALLOW SECCOMP_RET_ALLOW
#define REFUSE (SECCOMP_RET_ERRNO | EPERM)
#define UNKNOWN_ADVICE (SECCOMP_RET_ERRNO | EINVAL)
#define PRETEND (SECCOMP_RET_ERRNO | 0)
#define ALL_BITS UINT32_MAX

static const int HARMLESS[] = {
    SYS_read, SYS_write, SYS_readv, SYS_writev, SYS_pread64, SYS_lseek, SYS_dup,
    SYS_mprotect, SYS_munmap, SYS_mremap, SYS_brk, SYS_membarrier,
    SYS_fstat, SYS_newfstatat, SYS_statx, SYS_faccessat, SYS_readlinkat, SYS_getcwd,
    SYS_rt_sigaction, SYS_rt_sigprocmask, SYS_rt_sigreturn, SYS_sigaltstack, SYS_restart_syscall,
    SYS_clock_gettime, SYS_clock_getres, SYS_clock_nanosleep, SYS_nanosleep, SYS_gettimeofday, SYS_times,
    SYS_getrusage, SYS_getrlimit, SYS_sched_yield, SYS_sched_getaffinity, SYS_getcpu, SYS_uname, SYS_sysinfo,
    SYS_getpid, SYS_gettid, SYS_getuid, SYS_geteuid, SYS_getgid, SYS_getegid, SYS_getrandom,
    SYS_set_robust_list, SYS_set_tid_address, SYS_rseq, SYS_exit, SYS_exit_group,
#ifdef __x86_64__
    SYS_arch_prctl, SYS_stat, SYS_lstat, SYS_access, SYS_readlink, SYS_time,
#endif
};

/* Holds when (the 32-bit word at `offset` of the call's data) & mask == value. A mask of 0 ends a list. */
struct condition {
    uint32_t offset, mask, value;
};

#define LOW(argument) ((uint32_t)(offsetof(struct seccomp_data, args) + 8 * (argument)))
#define HIGH(argument) (LOW(argument) + 4)
#define IS(argument, value) {LOW(argument), ALL_BITS, (uint32_t)(value)}
#define HIGH_IS(argument, value) {HIGH(argument), ALL_BITS, (uint32_t)((uint64_t)(value) >> 32)}
#define BITS(argument, mask, value) {LOW(argument), (uint32_t)(mask), (uint32_t)(value)}
#define RULE(call, action, ...) rule(call, action, (struct condition[]){__VA_ARGS__, {0, 0, 0}})
#define ALWAYS(call, action) rule(call, action, (struct condition[]){{0, 0, 0}})

static struct sock_filter program[1024];
static int length;

static void emit(uint16_t code, uint32_t operand, int skip_if_true, int skip_if_false) {
    program[length++] = (struct sock_filter){code, (uint8_t)skip_if_true, (uint8_t)skip_if_false, operand};
}

static void load(uint32_t offset) {
    emit(BPF_LD | BPF_W | BPF_ABS, offset, 0, 0);
}

/* The first rule whose call and conditions all match decides. */
static void rule(int call, uint32_t action, const struct condition *conditions) {
    int left = 0;
    while (conditions[left].mask) {
        left++;
    }
    load(offsetof(struct seccomp_data, nr));
    emit(BPF_JMP | BPF_JEQ | BPF_K, (uint32_t)call, 0, 3 * left + 1);
    for (; left > 0; left--, conditions++) {
        load(conditions->offset);
        emit(BPF_ALU | BPF_AND | BPF_K, conditions->mask, 0, 0);
        emit(BPF_JMP | BPF_JEQ | BPF_K, conditions->value, 0, 3 * (left - 1) + 1);
    }
    emit(BPF_RET | BPF_K, action, 0, 0);
}

/* Landlock judges an open by its access mode, and before version 3 misses the truncation of a file opened to read. */
static void open_rules(int call, int flags) {
    RULE(call, REFUSE, BITS(flags, O_ACCMODE | O_TRUNC, O_RDONLY | O_TRUNC));
    RULE(call, REFUSE, BITS(flags, O_ACCMODE, O_ACCMODE));
    ALWAYS(call, ALLOW);
}

static void descriptor_rules(void) {
    open_rules(SYS_openat, 2);
    /* Programs close their standard streams, and the next test needs them again. The JDK closes those with dup2. */
    for (int fd = 0; fd < GUEST_FDS; fd++) {
        RULE(SYS_close, PRETEND, IS(0, fd));
    }
    ALWAYS(SYS_close, ALLOW);
    ALWAYS(SYS_dup3, PRETEND);
#ifdef __x86_64__
    ALWAYS(SYS_dup2, PRETEND);
    open_rules(SYS_open, 1);
#endif
    /* Other commands lock files, or name a process to be signalled. */
    RULE(SYS_fcntl, ALLOW, IS(1, F_GETFD));
    RULE(SYS_fcntl, ALLOW, IS(1, F_SETFD));
    RULE(SYS_fcntl, ALLOW, IS(1, F_GETFL));
    RULE(SYS_ioctl, ALLOW, IS(1, FIONREAD));
    /* JDK 17 makes one such pair before any FileChannel works. Its ends reach only each other. */
    RULE(SYS_socketpair, ALLOW, IS(0, AF_UNIX), IS(1, SOCK_STREAM));
}

static void process_rules(const struct exec_key *key) {
    const uint32_t thread = CLONE_VM | CLONE_FS | CLONE_FILES | CLONE_SIGHAND | CLONE_THREAD;
    const uint32_t optional =
        CLONE_SYSVSEM | CLONE_SETTLS | CLONE_PARENT_SETTID | CLONE_CHILD_CLEARTID | CLONE_DETACHED;
    RULE(SYS_clone, ALLOW, BITS(0, ~optional, thread));
    /* These signals must mean that the host ended the guest, which is never the student's fault. */
    static const int from_host[] = {SIGHUP, SIGINT, SIGKILL, SIGTERM};
    for (int i = 0; i < COUNT(from_host); i++) {
        RULE(SYS_tgkill, REFUSE, IS(2, from_host[i]));
    }
    RULE(SYS_tgkill, ALLOW, IS(0, getpid()));
    RULE(SYS_prlimit64, ALLOW, IS(0, 0), IS(2, 0), HIGH_IS(2, 0));
    RULE(SYS_prctl, ALLOW, IS(0, PR_SET_NAME));
    /* A second execve could shed the parent-death signal. The first one wipes the key from memory. */
    RULE(SYS_execve, ALLOW, IS(3, key->words[0]), HIGH_IS(3, key->words[0]), IS(4, key->words[1]),
         HIGH_IS(4, key->words[1]));
}

/* Shared anonymous and stack-like mappings are not counted by RLIMIT_DATA. */
static void memory_rules(void) {
    RULE(SYS_mmap, REFUSE, BITS(3, MAP_SHARED | MAP_ANONYMOUS, MAP_SHARED | MAP_ANONYMOUS));
    RULE(SYS_mmap, ALLOW, BITS(3, MAP_GROWSDOWN | MAP_HUGETLB, 0));
    /* Other advice moves pages to swap, where they are not measured, or merges them with those of other processes. */
    static const int advice[] = {
        MADV_DONTNEED, MADV_HUGEPAGE, MADV_NOHUGEPAGE, MADV_FREE, MADV_NORMAL,
        MADV_RANDOM, MADV_SEQUENTIAL, MADV_WILLNEED, MADV_DONTDUMP,
    };
    for (int i = 0; i < COUNT(advice); i++) {
        RULE(SYS_madvise, ALLOW, IS(2, advice[i]));
    }
    ALWAYS(SYS_madvise, UNKNOWN_ADVICE);
}

/* Not the priority-inheriting operations: they name a thread of any process as a lock's owner, and no JVM uses them. */
static void futex_rules(void) {
    static const int operations[] = {
        FUTEX_WAKE, FUTEX_WAIT_BITSET, FUTEX_WAIT, FUTEX_WAKE_BITSET, FUTEX_WAKE_OP, FUTEX_REQUEUE, FUTEX_CMP_REQUEUE,
    };
    for (int i = 0; i < COUNT(operations); i++) {
        RULE(SYS_futex, ALLOW, BITS(1, FUTEX_CMD_MASK, operations[i]));
    }
}

void seccomp_enforce(const struct exec_key *key) {
    load(offsetof(struct seccomp_data, arch));
    emit(BPF_JMP | BPF_JEQ | BPF_K, ARCHITECTURE, 1, 0);
    emit(BPF_RET | BPF_K, SECCOMP_RET_KILL_PROCESS, 0, 0);
    /* This takes in the x32 calls too, whose numbers have a high bit set. */
    load(offsetof(struct seccomp_data, nr));
    emit(BPF_JMP | BPF_JGE | BPF_K, FIRST_RECENT_CALL, 0, 1);
    emit(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | ENOSYS, 0, 0);

    futex_rules();
    for (int i = 0; i < COUNT(HARMLESS); i++) {
        ALWAYS(HARMLESS[i], ALLOW);
    }
    memory_rules();
    descriptor_rules();
    process_rules(key);
    emit(BPF_RET | BPF_K, REFUSE, 0, 0);

    struct sock_fprog filter = {.len = (unsigned short)length, .filter = program};
    if (prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) != 0) {
        die("seccomp filters are not available");
    }
}
