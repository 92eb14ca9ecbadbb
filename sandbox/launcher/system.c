/* The way into the program, the way into the kernel, and the few functions that compilers take for granted. */
#include "launcher.h"

#include <linux/auxvec.h>

int errno;
uint64_t page_bytes;
uintptr_t __stack_chk_guard;

#ifdef __x86_64__
__asm__(".text\n.global _start\n_start:\n xor %ebp, %ebp\n mov %rsp, %rdi\n and $-16, %rsp\n call begin\n");

static long enter_kernel(long number, long a, long b, long c, long d, long e, long f) {
    register long r10 __asm__("r10") = d, r8 __asm__("r8") = e, r9 __asm__("r9") = f;
    __asm__ volatile("syscall"
                     : "+a"(number)
                     : "D"(a), "S"(b), "d"(c), "r"(r10), "r"(r8), "r"(r9)
                     : "rcx", "r11", "memory");
    return number;
}
#else
__asm__(".text\n.balign 4\n.global _start\n_start:\n mov x29, #0\n mov x30, #0\n mov x0, sp\n bl begin\n");

static long enter_kernel(long number, long a, long b, long c, long d, long e, long f) {
    register long x8 __asm__("x8") = number, x0 __asm__("x0") = a, x1 __asm__("x1") = b, x2 __asm__("x2") = c,
                     x3 __asm__("x3") = d, x4 __asm__("x4") = e, x5 __asm__("x5") = f;
    __asm__ volatile("svc #0" : "+r"(x0) : "r"(x8), "r"(x1), "r"(x2), "r"(x3), "r"(x4), "r"(x5) : "memory");
    return x0;
}
#endif

long system_call(long number, long a, long b, long c, long d, long e, long f) {
    enum { LARGEST_ERROR = 4095 };
    long result = enter_kernel(number, a, b, c, d, e, f);
    if (result < 0 && result >= -LARGEST_ERROR) {
        errno = (int)-result;
        return -1;
    }
    return result;
}

void quit(int status) {
    for (;;) {
        sys(exit_group, status);
    }
}

/* Volatile, or the compiler would see what these loops do and replace each with a call to itself. */
void *memset(void *target, int value, size_t bytes) {
    for (volatile char *at = target; bytes > 0; bytes--) {
        *at++ = (char)value;
    }
    return target;
}

void *memcpy(void *target, const void *source, size_t bytes) {
    for (size_t i = 0; i < bytes; i++) {
        ((volatile char *)target)[i] = ((const char *)source)[i];
    }
    return target;
}

_Noreturn void __stack_chk_fail(void) {
    errno = 0;
    die("the launcher's stack was overwritten");
}

/*
 * The kernel leaves on the stack: argc, the arguments, null, the environment, null, and pairs of facts about the
 * machine. This function never returns, so it can change the stack's guard under its own feet.
 */
_Noreturn void begin(long *stack) {
    int argc = (int)stack[0];
    long *at = stack + argc + 2;
    while (*at++) {
    }
    for (; at[0] != AT_NULL; at += 2) {
        if (at[0] == AT_PAGESZ) {
            page_bytes = (uint64_t)at[1];
        } else if (at[0] == AT_RANDOM) {
            memcpy(&__stack_chk_guard, (const void *)at[1], sizeof __stack_chk_guard);
        }
    }
    quit(launcher_main(argc, (char **)(stack + 1)));
}

int open_path(const char *path, int flags) {
    return (int)sys(openat, AT_FDCWD, path, flags | O_CLOEXEC);
}

bool any_numbered_entry(int folder, bool (*visit)(int folder, int number, void *context), void *context) {
    /* Where getdents64 puts an entry's length, of two bytes, and its name. */
    enum { LENGTH = 16, NAME = 19 };
    _Alignas(8) unsigned char entries[4096];
    for (long got; (got = sys(getdents64, folder, entries, sizeof entries)) > 0;) {
        for (long at = 0; at < got; at += entries[at + LENGTH] | entries[at + LENGTH + 1] << 8) {
            const char *name = (const char *)entries + at + NAME;
            if (name[0] != '.' && visit(folder, (int)leading_number(name), context)) {
                return true;
            }
        }
    }
    return false;
}
