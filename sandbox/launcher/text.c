/* Just enough text handling for paths under /proc and for messages. */
#include "system.h"

#include <stdarg.h>

static const char *decimal(int number, char *end) {
    unsigned left = number < 0 ? -(unsigned)number : (unsigned)number;
    *--end = '\0';
    do {
        *--end = (char)('0' + left % 10);
        left /= 10;
    } while (left > 0);
    if (number < 0) {
        *--end = '-';
    }
    return end;
}

static size_t fill(char *buffer, size_t size, const char *pattern, va_list values) {
    size_t length = 0;
    for (; *pattern; pattern++) {
        char own[12] = {*pattern};
        const char *part = own;
        if (*pattern == '%') {
            part = *++pattern == 's' ? va_arg(values, const char *) : decimal(va_arg(values, int), own + sizeof own);
        }
        while (*part && length + 1 < size) {
            buffer[length++] = *part++;
        }
    }
    buffer[length] = '\0';
    return length;
}

void format(char *buffer, size_t size, const char *pattern, ...) {
    va_list values;
    va_start(values, pattern);
    fill(buffer, size, pattern, values);
    va_end(values);
}

void print(int fd, const char *pattern, ...) {
    char line[1024];
    va_list values;
    va_start(values, pattern);
    size_t length = fill(line, sizeof line, pattern, values);
    va_end(values);
    sys(write, fd, line, length);
}

bool same_text(const char *one, const char *other) {
    for (; *one && *one == *other; one++, other++) {
    }
    return *one == *other;
}

uint64_t leading_number(const char *text) {
    uint64_t number = 0;
    for (; *text >= '0' && *text <= '9'; text++) {
        number = 10 * number + (uint64_t)(*text - '0');
    }
    return number;
}

/* Causes.java tells one failure from another by the name in brackets. */
void print_failure(int fd, const char *what, int error) {
#define MEANS(name, meaning) [name] = meaning " (" #name ")"
    static const char *const meanings[] = {
        MEANS(EPERM, "not permitted"),
        MEANS(ENOENT, "no such file"),
        MEANS(ESRCH, "no such process"),
        MEANS(ENOEXEC, "not a program for this processor"),
        MEANS(EAGAIN, "too many processes"),
        MEANS(ENOMEM, "out of memory"),
        MEANS(EACCES, "permission denied"),
        MEANS(EINVAL, "invalid argument"),
        MEANS(ENFILE, "too many open files on this machine"),
        MEANS(EMFILE, "too many open files"),
        MEANS(EFBIG, "file too large"),
        MEANS(ENOSPC, "no space left"),
        MEANS(ENOSYS, "no such system call"),
        MEANS(EOPNOTSUPP, "not supported"),
    };
    if (error == 0) {
        print(fd, "%s\n", what);
    } else if (error < COUNT(meanings) && meanings[error]) {
        print(fd, "%s: %s\n", what, meanings[error]);
    } else {
        print(fd, "%s: error %d\n", what, error);
    }
}
