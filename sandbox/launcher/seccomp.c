/*
 * System calls: an allow-list of what a JVM needs to compute. It also covers what Landlock does not, or not on older
 * kernels: changing a file's mode, owner or length, sockets, and signals.
 */
#include "launcher.h"

#include <asm/ioctls.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/futex.h>
#include <linux/mman.h>
#include <linux/prctl.h>
#include <linux/sched.h>
#include <linux/seccomp.h>
#include <linux/signal.h>

#ifdef __x86_64__
#define ARCHITECTURE AUDIT_ARCH_X86_64
#else
#define ARCHITECTURE AUDIT_ARCH_AARCH64
#endif

/* The kernel's headers leave these two to the C library. */
enum { AF_UNIX = 1, SOCK_STREAM = 1 };

/* From clone3 on, calls have one number everywhere, and C libraries fall back to older calls on ENOSYS. */
enum { FIRST_RECENT_CALL = 435 };

#define ALLOW SECCOMP_RET_ALLOW
#define REFUSE (SECCOMP_RET_ERRNO | EPERM)
#define UNKNOWN_ADVICE (SECCOMP_RET_ERRNO | EINVAL)
#define PRETEND (SECCOMP_RET_ERRNO | 0)
#define ALL_BITS UINT32_MAX

static const int HARMLESS[] = {
    __NR_read, __NR_write, __NR_readv, __NR_writev, __NR_pread64, __NR_lseek, __NR_dup,
    __NR_mprotect, __NR_munmap, __NR_mremap, __NR_brk, __NR_membarrier,
    __NR_fstat, __NR_newfstatat, __NR_statx, __NR_faccessat, __NR_readlinkat, __NR_getcwd,
    __NR_rt_sigaction, __NR_rt_sigprocmask, __NR_rt_sigreturn, __NR_sigaltstack, __NR_restart_syscall,
    __NR_clock_gettime, __NR_clock_getres, __NR_clock_nanosleep, __NR_nanosleep, __NR_gettimeofday, __NR_times,
    __NR_getrusage, __NR_getrlimit, __NR_sched_yield, __NR_sched_getaffinity, __NR_getcpu, __NR_uname, __NR_sysinfo,
    __NR_getpid, __NR_gettid, __NR_getuid, __NR_geteuid, __NR_getgid, __NR_getegid, __NR_getrandom,
    __NR_set_robust_list, __NR_set_tid_address, __NR_rseq, __NR_exit, __NR_exit_group,
#ifdef __x86_64__
    __NR_arch_prctl, __NR_stat, __NR_lstat, __NR_access, __NR_readlink, __NR_time,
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
    open_rules(__NR_openat, 2);
    /* Programs close their standard streams, and the next test needs them again. The JDK closes those with dup2. */
    for (int fd = 0; fd < GUEST_FDS; fd++) {
        RULE(__NR_close, PRETEND, IS(0, fd));
    }
    ALWAYS(__NR_close, ALLOW);
    ALWAYS(__NR_dup3, PRETEND);
#ifdef __x86_64__
    ALWAYS(__NR_dup2, PRETEND);
    open_rules(__NR_open, 1);
#endif
    /* Other commands lock files, or name a process to be signalled. */
    RULE(__NR_fcntl, ALLOW, IS(1, F_GETFD));
    RULE(__NR_fcntl, ALLOW, IS(1, F_SETFD));
    RULE(__NR_fcntl, ALLOW, IS(1, F_GETFL));
    RULE(__NR_ioctl, ALLOW, IS(1, FIONREAD));
    /* JDK 17 makes one such pair before any FileChannel works. Its ends reach only each other. */
    RULE(__NR_socketpair, ALLOW, IS(0, AF_UNIX), IS(1, SOCK_STREAM));
}

static void process_rules(const struct exec_key *key) {
    const uint32_t thread = CLONE_VM | CLONE_FS | CLONE_FILES | CLONE_SIGHAND | CLONE_THREAD;
    const uint32_t optional =
        CLONE_SYSVSEM | CLONE_SETTLS | CLONE_PARENT_SETTID | CLONE_CHILD_CLEARTID | CLONE_DETACHED;
    RULE(__NR_clone, ALLOW, BITS(0, ~optional, thread));
    /* These signals must mean that the host ended the guest, which is never the student's fault. */
    static const int from_host[] = {SIGHUP, SIGINT, SIGKILL, SIGTERM};
    for (int i = 0; i < COUNT(from_host); i++) {
        RULE(__NR_tgkill, REFUSE, IS(2, from_host[i]));
    }
    RULE(__NR_tgkill, ALLOW, IS(0, sys(getpid)));
    RULE(__NR_prlimit64, ALLOW, IS(0, 0), IS(2, 0), HIGH_IS(2, 0));
    RULE(__NR_prctl, ALLOW, IS(0, PR_SET_NAME));
#ifdef __aarch64__
    /* The length of a thread's own SVE vectors. A JVM that cannot ask for it or set it may crash, or exit. */
    RULE(__NR_prctl, ALLOW, IS(0, PR_SVE_GET_VL));
    RULE(__NR_prctl, ALLOW, IS(0, PR_SVE_SET_VL));
#endif
    /* A second execve could shed the parent-death signal. The first one wipes the key from memory. */
    RULE(__NR_execve, ALLOW, IS(3, key->words[0]), HIGH_IS(3, key->words[0]), IS(4, key->words[1]),
         HIGH_IS(4, key->words[1]));
}

/* Shared anonymous and stack-like mappings are not counted by RLIMIT_DATA. */
static void memory_rules(void) {
    RULE(__NR_mmap, REFUSE, BITS(3, MAP_SHARED | MAP_ANONYMOUS, MAP_SHARED | MAP_ANONYMOUS));
    RULE(__NR_mmap, ALLOW, BITS(3, MAP_GROWSDOWN | MAP_HUGETLB, 0));
    /* Other advice moves pages to swap, where they are not measured, or merges them with those of other processes. */
    static const int advice[] = {
        MADV_DONTNEED, MADV_HUGEPAGE, MADV_NOHUGEPAGE, MADV_FREE, MADV_NORMAL,
        MADV_RANDOM, MADV_SEQUENTIAL, MADV_WILLNEED, MADV_DONTDUMP,
    };
    for (int i = 0; i < COUNT(advice); i++) {
        RULE(__NR_madvise, ALLOW, IS(2, advice[i]));
    }
    ALWAYS(__NR_madvise, UNKNOWN_ADVICE);
}

/* Not the priority-inheriting operations: they name a thread of any process as a lock's owner, and no JVM uses them. */
static void futex_rules(void) {
    static const int operations[] = {
        FUTEX_WAKE, FUTEX_WAIT_BITSET, FUTEX_WAIT, FUTEX_WAKE_BITSET, FUTEX_WAKE_OP, FUTEX_REQUEUE, FUTEX_CMP_REQUEUE,
    };
    for (int i = 0; i < COUNT(operations); i++) {
        RULE(__NR_futex, ALLOW, BITS(1, FUTEX_CMD_MASK, operations[i]));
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
    /*
     * Without the flag, kernels before 5.16 turn off speculative stores for a filtered process, which slows it enough
     * to change a verdict. That hides a process's memory from code inside it, and the guest has nothing to hide so.
     */
    if (sys(seccomp, SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_SPEC_ALLOW, &filter) != 0) {
        die("seccomp filters are not available");
    }
}
