package stringent.course.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.User;
import stringent.course.Classroom;
import stringent.course.CourseDetails;
import stringent.course.Membership;
import stringent.course.rejudge.CourseRejudges;
import stringent.course.rejudge.RejudgeChoices;
import stringent.database.TestDatabase;
import stringent.judge.Verdict;
import stringent.language.ForbiddenCalls;
import stringent.submission.GivenResults;
import stringent.submission.Rejudge;

/** Which forbidden calls hold for what, as an instructor changes them. */
class ChangedRuleTest {
    private static final RejudgeChoices PRESENT_RULE = new RejudgeChoices(false, true, false);
    private static final RejudgeChoices OWN_RULE = new RejudgeChoices(false, false, false);

    private Classroom room;
    private Assignment homework;
    private User ada;

    @ParameterizedTest
    @EnumSource
    void aRuleIsLoggedAndCopiedWithItsCourse(TestDatabase kind) {
        assign(kind, "search");
        assertThat(room.auditLog()).anyMatch(line -> line.contains("forbidden calls in count-occurrences \"search\""));
        change("search, sorting");
        assertThat(room.auditLog().get(0))
                .isEqualTo(
                        "Changed Homework: forbidden calls in count-occurrences from \"search\" to \"search, sorting\".");

        Membership copy = room.teaching
                .assignments()
                .copyCourse(room.instructor, new CourseDetails("Strings", "Spring", ZoneOffset.UTC, 0), 100);
        assertThat(room.teaching
                        .assignments()
                        .list(copy)
                        .get(0)
                        .tasks()
                        .get(0)
                        .forbidden()
                        .names())
                .containsExactly("search", "sorting");

        change("");
        assertThat(room.auditLog().get(0)).endsWith("from \"search, sorting\" to none.");
    }

    @ParameterizedTest
    @EnumSource
    void aSubmissionKeepsTheRuleOfItsReceiptUntilARejudgeUnderAnotherIsApplied(TestDatabase kind) {
        assign(kind, "sorting");
        long waiting = room.submit(ada, homework);
        change("search");
        assertThat(ruleOf(waiting)).isEqualTo("sorting");
        GivenResults.judge(room.site, waiting, Verdict.JE, 0);

        rejudges().apply(room.instructor, rejudged(OWN_RULE, Verdict.AC));
        rejudges().discard(room.instructor, rejudged(PRESENT_RULE, Verdict.CE));
        rejudges().apply(room.instructor, rejudged(PRESENT_RULE, Verdict.JE));
        assertThat(ruleOf(waiting)).isEqualTo("sorting");

        rejudges().apply(room.instructor, rejudged(PRESENT_RULE, Verdict.CE));
        assertThat(ruleOf(waiting)).isEqualTo("search");
    }

    @ParameterizedTest
    @EnumSource
    void aRejudgeCanTakeOnlyWhatTheRuleHasNotMetAndCannotBeUndoneByAnEarlierOne(TestDatabase kind) {
        assign(kind, "");
        long before = room.submit(ada, homework, Verdict.AC, 100);
        long earlier = rejudged(PRESENT_RULE, Verdict.AC);
        change("search");
        room.submit(ada, homework, Verdict.WA, 0);

        long later = rejudged(new RejudgeChoices(false, true, true), Verdict.CE);
        assertThat(room.site.rejudges().items(later))
                .extracting(Rejudge.Item::submissionId)
                .containsExactly(before);
        rejudges().apply(room.instructor, later);
        assertThatThrownBy(() -> rejudges().apply(room.instructor, earlier)).hasMessageContaining("would undo it");
        assertThat(ruleOf(before)).isEqualTo("search");
    }

    private void assign(TestDatabase kind, String rule) {
        room = new Classroom(kind);
        ada = room.student();
        homework = room.teaching.assignments().create(room.instructor, draft(rule));
    }

    private void change(String rule) {
        room.teaching.assignments().update(room.instructor, homework.id(), draft(rule));
    }

    private AssignmentDraft draft(String rule) {
        var pick = new AssignmentDraft.Pick(Classroom.KMP, BigDecimal.TEN, ForbiddenCalls.fromText(rule));
        return new AssignmentDraft("Homework", "", room.due("2026-10-31T20:00", null), Rules.LENIENT, List.of(pick));
    }

    private CourseRejudges rejudges() {
        return room.site.scorekeeping().rejudges();
    }

    private long rejudged(RejudgeChoices choices, Verdict verdict) {
        long id = rejudges()
                .start(room.instructor, rejudges().scopes().ofAssignment(room.instructor, homework.id()), choices);
        room.site
                .rejudges()
                .items(id)
                .forEach(item -> GivenResults.rejudge(room.site, id, item.submissionId(), verdict, 0));
        return id;
    }

    private String ruleOf(long submissionId) {
        return room.site.submissions().find(submissionId).orElseThrow().forbidden();
    }
}
