package stringent.course.people;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.course.Member;
import stringent.files.Hashes;
import stringent.roster.Notice;
import stringent.roster.Person;

/**
 * What applying a roster to a course would do.
 *
 * @param unchanged how many rows are students who are already enrolled as the roster has them
 * @param notices the rows that are left out, and remarks on others, by row
 * @param missing enrolled students whom the roster does not list
 */
public record RosterPlan(
        List<Added> added, List<Changed> changed, int unchanged, List<Notice> notices, List<Member> missing) {

    /** A new student. The account is null when it has to be made. */
    public record Added(Person person, @Nullable User account) {}

    /** A known student, with their details as they would become and the difference in words. */
    public record Changed(int row, Member member, String difference) {}

    public long rowsLeftOut() {
        return notices.stream()
                .filter(notice -> notice.kind() != Notice.Kind.REMARK)
                .count();
    }

    /** Rows that seem to be students, and were left out until the file is corrected. */
    public long rowsToCorrect() {
        return notices.stream()
                .filter(notice -> notice.kind() == Notice.Kind.PROBLEM)
                .count();
    }

    /** Then the roster says nothing about who is in the course, and so nothing about who is not. */
    public boolean listsNobody() {
        return added.isEmpty() && changed.isEmpty() && unchanged == 0;
    }

    public List<Added> firstAdded(int count) {
        return added.stream().limit(count).toList();
    }

    public boolean changesNothing(boolean dropMissing) {
        return added.isEmpty() && changed.isEmpty() && (!dropMissing || missing.isEmpty());
    }

    /** Equal for plans that do the same, so that what is applied is what was previewed. */
    public String fingerprint() {
        return Hashes.sha256(List.of(added, changed, missing).toString());
    }
}
