/*
 * What the launcher has in place of a C library. It is linked with none, so it runs on any Linux whatever machine built
 * it, and the jar carries no library's code or licence. Only the compiler's and the kernel's headers are included.
 */
#ifndef SYSTEM_H
#define SYSTEM_H

#if !(defined(__x86_64__) && !defined(__ILP32__)) && !(defined(__aarch64__) && !defined(__AARCH64EB__))
#error "Stringent's sandbox supports x86-64 and AArch64"
#endif

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <asm/unistd.h>
#include <linux/errno.h>
#include <linux/fcntl.h>

/* Spelled out, because the builder's headers may be older than the kernel that the launcher will run on. */
#ifndef __NR_pidfd_open
#define __NR_pidfd_open 434
#endif
#ifndef __NR_landlock_create_ruleset
#define __NR_landlock_create_ruleset 444
#define __NR_landlock_add_rule 445
#define __NR_landlock_restrict_self 446
#endif

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

enum { STDIN = 0, STDOUT = 1, STDERR = 2 };

/* system.c: sys(close, fd) makes that system call. It returns -1 on failure, with the cause in errno. */
#define sys(name, ...) SYS_PADDED(__NR_##name, ##__VA_ARGS__, 0, 0, 0, 0, 0, 0, 0)
#define SYS_PADDED(number, a, b, c, d, e, f, ...) \
    system_call(number, (long)(a), (long)(b), (long)(c), (long)(d), (long)(e), (long)(f))
long system_call(long number, long a, long b, long c, long d, long e, long f);
extern int errno;
extern uint64_t page_bytes;
_Noreturn void quit(int status);
int open_path(const char *path, int flags);

/* Visits the entries whose names are numbers, as in /proc, until `visit` says true. Returns whether it did. */
bool any_numbered_entry(int folder, bool (*visit)(int folder, int number, void *context), void *context);

/* text.c: these know %s and %d, and cut short what does not fit. */
__attribute__((format(printf, 3, 4))) void format(char *buffer, size_t size, const char *pattern, ...);
__attribute__((format(printf, 2, 3))) void print(int fd, const char *pattern, ...);
bool same_text(const char *one, const char *other);
uint64_t leading_number(const char *text);
void print_failure(int fd, const char *what, int error);

#endif
