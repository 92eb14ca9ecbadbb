/* Makes calls that Java cannot, each on this process or its own file, and prints whether they worked. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <linux/futex.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { GO = 9, DONE = 10, PAGE = 4096 };

static void say(const char *call, bool worked) {
    dprintf(STDOUT_FILENO, "%s: %s\n", call, worked ? "worked" : "refused");
}

static void *map(int flags) {
    return mmap(NULL, PAGE, PROT_READ | PROT_WRITE, MAP_ANONYMOUS | flags, -1, 0);
}

static bool forks(void) {
    pid_t child = fork();
    if (child == 0) {
        _exit(0);
    }
    return child > 0;
}

int main(int argc, char **argv) {
    if (argc == 1) {
        say("run a program again", true);
        return 0;
    }
    char go;
    bool confined = read(GO, &go, 1) == 1;
    int lock = 0;
    signal(SIGTERM, SIG_IGN);
    say("write to its input", open("/proc/self/fd/0", O_RDWR) >= 0);
    say("empty a file opened to read", open(argv[1], O_RDONLY | O_TRUNC) >= 0);
    say("inherit priority", syscall(SYS_futex, &lock, FUTEX_TRYLOCK_PI_PRIVATE, 0, NULL, NULL, 0) == 0);
    say("move pages to swap", madvise(map(MAP_PRIVATE), PAGE, MADV_PAGEOUT) == 0);
    say("map shared memory", map(MAP_SHARED) != MAP_FAILED);
    say("map a stack", map(MAP_PRIVATE | MAP_GROWSDOWN) != MAP_FAILED);
    say("make a memory file", memfd_create("own", 0) >= 0);
    say("set a limit", setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}) == 0);
    say("outlive its parent", prctl(PR_SET_PDEATHSIG, 0) == 0);
    say("name a process to signal", fcntl(STDIN_FILENO, F_SETOWN, getpid()) == 0);
    say("pose as the host", syscall(SYS_tgkill, getpid(), getpid(), SIGTERM) == 0);
    say("fork", forks());
    execl(argv[0], argv[0], (char *)NULL);
    say("run a program again", false);
    return confined && write(DONE, "", 1) == 1 ? (int)read(GO, &go, 1) : 0;
}
