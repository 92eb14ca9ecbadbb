/* Measures the guest from outside, where nothing that it runs can change the readings. */
#include "launcher.h"

#include <linux/time.h>

/* Fields of /proc/PID/stat, numbered as in proc(5). */
enum { STATE = 3, THREADS = 20, RESIDENT_PAGES = 24, STAT_BYTES = 1024 };

static uint64_t nanos(int clock) {
    struct timespec now = {0};
    sys(clock_gettime, clock, &now);
    return (uint64_t)now.tv_sec * 1000000000 + (uint64_t)now.tv_nsec;
}

uint64_t wall_nanos(void) {
    return nanos(CLOCK_MONOTONIC);
}

/* The kernel's name for a whole process's time on a core, as clock_getcpuclockid(3) works it out. */
static int cpu_clock_of(int pid) {
    enum { SCHEDULED_TIME = 2 };
    return (int)(~(unsigned)pid << 3 | SCHEDULED_TIME);
}

void meter_open(struct meter *meter, int pid) {
    char path[64];
    format(path, sizeof path, "/proc/%d/stat", pid);
    meter->pid = pid;
    meter->clock = cpu_clock_of(pid);
    meter->stat = open_path(path, O_RDONLY);
    if (meter->stat < 0 || sys(clock_getres, meter->clock, NULL) != 0) {
        die("cannot measure the confined process");
    }
}

/* All threads, living and ended. It can still be read from a guest that has exited, until that is reaped. */
uint64_t meter_cpu_nanos(const struct meter *meter) {
    return nanos(meter->clock);
}

/* The second field is a name that the guest chooses, so counting starts from the last bracket. */
static const char *field(const char *stat, int number) {
    const char *at = "";
    for (; *stat; stat++) {
        at = *stat == ')' ? stat : at;
    }
    for (int reached = 2; *at && reached < number; at++) {
        reached += *at == ' ';
    }
    return at;
}

static void read_stat(int fd, char stat[STAT_BYTES]) {
    long got = sys(pread64, fd, stat, STAT_BYTES - 1, 0);
    stat[got > 0 ? got : 0] = '\0';
}

static bool wants_cpu(const char *stat) {
    char state = *field(stat, STATE);
    return state == 'R' || state == 'D';
}

static uint64_t resident_pages(const char *stat) {
    return leading_number(field(stat, RESIDENT_PAGES));
}

static bool holds_memory(const char *stat) {
    return resident_pages(stat) > 0;
}

struct search {
    bool (*test)(const char *);
    char *stat;
};

static bool thread_passes(int tasks, int thread, void *context) {
    const struct search *search = context;
    char path[64];
    format(path, sizeof path, "%d/stat", thread);
    int fd = (int)sys(openat, tasks, path, O_RDONLY | O_CLOEXEC);
    if (fd < 0) {
        return false;
    }
    read_stat(fd, search->stat);
    sys(close, fd);
    return search->test(search->stat);
}

/* Whether some thread passes the test. If so, `stat` is left holding that thread's line. */
static bool find_thread(const struct meter *meter, bool (*test)(const char *), char stat[STAT_BYTES]) {
    char path[64];
    format(path, sizeof path, "/proc/%d/task", meter->pid);
    int tasks = open_path(path, O_RDONLY | O_DIRECTORY);
    if (tasks < 0) {
        return false;
    }
    bool found = any_numbered_entry(tasks, thread_passes, &(struct search){test, stat});
    sys(close, tasks);
    return found;
}

struct footprint meter_footprint(const struct meter *meter) {
    char stat[STAT_BYTES];
    read_stat(meter->stat, stat);
    uint64_t threads = leading_number(field(stat, THREADS));
    /* Once a process's first thread has ended, only the others tell how much memory it holds. */
    if (!holds_memory(stat)) {
        find_thread(meter, holds_memory, stat);
    }
    return (struct footprint){resident_pages(stat) * page_bytes, threads};
}

/* Whether some thread is running, or waiting for a core or a disk: then the delay is the host's and not the guest's. */
bool meter_wants_cpu(const struct meter *meter) {
    char stat[STAT_BYTES];
    return find_thread(meter, wants_cpu, stat);
}
