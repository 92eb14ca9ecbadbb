package stringent.course.grade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/**
 * A copy of one course's attempts that catches up with the database by reading only what can have changed.
 *
 * <p>Reading 100,000 rows for every page would be too slow, and messages between nodes can be late or lost. So each
 * refresh asks the database, and three facts keep the questions small. Submissions to an assignment are stored under
 * its row's lock, so their ids commit in order and the new ones are those above the last seen. Only a submission that
 * waits gets a result by itself. And a result changes only when a rejudge that holds it is applied. Not thread-safe.
 */
final class AttemptCache {
    private final long courseId;
    private final Map<Long, Long> lastIdOfAssignment = new HashMap<>();
    private final Map<Long, Attempt> waiting = new HashMap<>();
    private AttemptRows rows;
    private Set<Long> appliedRejudges = Set.of();
    private List<Attempt> attempts = List.of();

    AttemptCache(Handle handle, long courseId) {
        this.courseId = courseId;
        this.rows = new AttemptRows(handle, courseId);
    }

    /** Forgets the assignments whose problems have changed, which the next refresh then reads whole. */
    void followTasks(Handle handle) {
        AttemptRows current = new AttemptRows(handle, courseId);
        for (long assignmentId : rows.assignmentIds()) {
            Set<Long> taskIds = rows.taskIdsOf(assignmentId);
            if (!taskIds.equals(current.taskIdsOf(assignmentId))) {
                lastIdOfAssignment.remove(assignmentId);
                waiting.values().removeIf(attempt -> taskIds.contains(attempt.taskId()));
                attempts = attempts.stream()
                        .filter(attempt -> !taskIds.contains(attempt.taskId()))
                        .toList();
            }
        }
        rows = current;
    }

    /** In order of receipt, and the same list as last time if nothing has changed. A list is never changed. */
    List<Attempt> refreshed(Handle handle) {
        // Every query comes before any change to the cache, so that one that fails leaves it consistent. The rejudges
        // come first: one that is applied meanwhile is then read twice, but never missed.
        Set<Long> applied = handle.select("""
                        select id from rejudges where state = 'APPLIED' and (course_id = ? or course_id is null)""", courseId).mapTo(Long.class).set();
        List<Attempt> changed = withNewResults(handle, applied);
        Map<Long, List<Attempt>> arrived = new HashMap<>();
        for (long assignmentId : rows.assignmentIds()) {
            List<Attempt> fresh = rows.after(handle, assignmentId, lastIdOfAssignment.getOrDefault(assignmentId, 0L));
            if (!fresh.isEmpty()) {
                arrived.put(assignmentId, fresh);
            }
        }
        if (!changed.isEmpty() || !arrived.isEmpty()) {
            attempts = Collections.unmodifiableList(merged(changed, arrived));
        }
        appliedRejudges = applied;
        return attempts;
    }

    private List<Attempt> withNewResults(Handle handle, Set<Long> applied) {
        List<Attempt> changed = new ArrayList<>();
        for (long rejudgeId : applied) {
            if (!attempts.isEmpty() && !appliedRejudges.contains(rejudgeId)) {
                changed.addAll(rows.ofRejudge(handle, rejudgeId));
            }
        }
        if (!waiting.isEmpty()) {
            rows.withIds(handle, waiting.keySet()).stream()
                    .filter(attempt -> attempt.verdict() != null)
                    .forEach(changed::add);
        }
        return changed;
    }

    private List<Attempt> merged(List<Attempt> changed, Map<Long, List<Attempt>> arrived) {
        List<Attempt> merged = new ArrayList<>(attempts);
        for (Attempt attempt : changed) {
            int place = Collections.binarySearch(merged, attempt, Attempt.BY_RECEIPT);
            // A rejudged submission that is not here yet is among those that have arrived.
            if (place >= 0) {
                merged.set(place, attempt);
                track(attempt);
            }
        }
        arrived.forEach((assignmentId, fresh) -> {
            fresh.forEach(this::track);
            merged.addAll(fresh);
            lastIdOfAssignment.put(
                    assignmentId,
                    fresh.stream().mapToLong(Attempt::submissionId).max().orElseThrow());
        });
        merged.subList(firstOutOfOrder(merged, attempts.size()), merged.size()).sort(Attempt.BY_RECEIPT);
        return merged;
    }

    /** Where sorting must begin in a list that is sorted up to {@code known}. Arrivals seldom belong far back. */
    private static int firstOutOfOrder(List<Attempt> list, int known) {
        return list.subList(known, list.size()).stream()
                .min(Attempt.BY_RECEIPT)
                .map(earliest -> -1 - Collections.binarySearch(list.subList(0, known), earliest, Attempt.BY_RECEIPT))
                .orElse(known);
    }

    private void track(Attempt attempt) {
        if (attempt.verdict() == null) {
            waiting.put(attempt.submissionId(), attempt);
        } else if (!waiting.isEmpty()) {
            waiting.remove(attempt.submissionId());
        }
    }
}
