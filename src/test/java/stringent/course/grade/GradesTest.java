package stringent.course.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static stringent.course.Classroom.KMP;
import static stringent.course.Classroom.Z;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.Role;
import stringent.account.User;
import stringent.course.AuditLog;
import stringent.course.Classroom;
import stringent.course.CourseDetails;
import stringent.course.CourseRole;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Extension;
import stringent.course.assignment.Rules;
import stringent.database.TestDatabase;
import stringent.files.NotAllowed;
import stringent.judge.Verdict;
import stringent.submission.GivenResults;
import stringent.submission.Submission;

class GradesTest {
    @ParameterizedTest
    @EnumSource
    void theKeptGradebookEqualsAFreshReadingAfterEveryKindOfChange(TestDatabase kind) {
        Classroom room = new Classroom(kind, "Europe/Berlin", 2);
        Rules rules = new Rules(20, 2, null, Rules.Counting.BEST, false);
        List<Assignment> assignments = List.of(
                room.assign(room.due("2026-10-03T20:00", null), rules, KMP),
                room.assign(room.due("2026-10-05T20:00", null), rules, Z));
        List<User> students = List.of(room.student(), room.student(), room.student());
        List<Long> waiting = new ArrayList<>();
        List<Long> judged = new ArrayList<>();
        Random random = new Random(7);

        for (int step = 0; step < 60; step++) {
            // Not in order, as when the clocks of two nodes differ.
            room.setClock("2026-10-0%dT12:00".formatted(1 + random.nextInt(8)));
            User student = students.get(random.nextInt(students.size()));
            Assignment assignment = assignments.get(random.nextInt(assignments.size()));
            int choice = random.nextInt(12);
            if (choice < 3 && !waiting.isEmpty()) {
                judged.add(waiting.remove(random.nextInt(waiting.size())));
                GivenResults.judge(room.site, judged.get(judged.size() - 1), Verdict.WA, random.nextInt(100));
            } else if (choice == 3 && !judged.isEmpty()) {
                rejudge(room, judged.get(random.nextInt(judged.size())), random.nextInt(100));
            } else if (choice == 4) {
                room.teaching.adjustments().add(room.instructor, assignment.id(), student.id(), BigDecimal.ONE, "why");
            } else if (choice == 5) {
                Extension extension = new Extension(assignment.id(), student.id(), room.at("2026-10-06T20:00"), 0, "");
                room.teaching.extensions().grant(room.instructor, extension);
            } else if (choice == 6) {
                String problem = assignment.tasks().get(0).problemName();
                room.teaching
                        .assignments()
                        .update(
                                room.instructor,
                                assignment.id(),
                                Classroom.draft(assignment.schedule(), rules, "borders"));
                assertKeptEqualsFresh(room, students, step);
                room.teaching
                        .assignments()
                        .update(
                                room.instructor,
                                assignment.id(),
                                Classroom.draft(assignment.schedule(), rules, problem, "borders"));
            } else if (choice == 7) {
                room.teaching.extensions().withdraw(room.instructor, assignment.id(), student.id());
            } else {
                waiting.add(room.submit(student, assignment));
            }

            // Several changes can wait for the next page of grades.
            if (random.nextInt(3) > 0) {
                assertKeptEqualsFresh(room, students, step);
            }
        }
    }

    private static void assertKeptEqualsFresh(Classroom room, List<User> students, int step) {
        assertThat(room.teaching.grades().book(room.instructor).grades())
                .as("after step " + step)
                .containsExactlyInAnyOrderElementsOf(students.stream()
                        .map(one -> room.teaching.grades().of(room.instructor, one.id()))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    void namesTheRunningCoursesWithRecentWork(TestDatabase kind) {
        List<Classroom> rooms =
                List.of(new Classroom(kind), new Classroom(kind), new Classroom(kind), new Classroom(kind));
        for (Classroom room : rooms) {
            Assignment homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
            room.setClock("2026-10-01T12:00");
            room.submit(room.student(), homework);
            room.setClock(rooms.indexOf(room) == 0 ? "2030-01-01T12:00" : "2030-01-03T12:00");
            room.submit(room.student(), homework);
        }
        Classroom archived = rooms.get(3);
        archived.teaching.courses().setArchived(archived.instructor, true);

        assertThat(archived.teaching.grades().coursesWithWorkSince(archived.at("2030-01-02T12:00")))
                .containsExactly(rooms.get(2).id(), rooms.get(1).id());
    }

    @Test
    void aRejudgeOfWorkThatWasNeverReadCountsOnce() {
        Classroom room = new Classroom();
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        User ada = room.student();
        long read = room.submit(ada, homework, Verdict.WA, 10);
        room.teaching.grades().ofCourse(room.id());

        rejudge(room, read, 20);
        rejudge(room, room.submit(ada, homework, Verdict.WA, 30), 40);

        assertThat(room.teaching.grades().ofCourse(room.id()).work().attempts())
                .extracting(Attempt::scorePercent)
                .containsExactly(20.0, 40.0);
    }

    @ParameterizedTest
    @EnumSource
    void missesNoSubmissionThatArrivesWhileItIsRead(TestDatabase kind) throws Exception {
        Classroom room = new Classroom(kind);
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<Future<Long>> sent = new ArrayList<>();
        for (User student : List.of(room.student(), room.student(), room.student(), room.student())) {
            sent.add(threads.submit(() -> IntStream.range(0, 10)
                    .mapToLong(i -> room.submit(student, homework, Verdict.WA, 10))
                    .sum()));
        }
        threads.shutdown();
        while (!threads.isTerminated()) {
            room.teaching.grades().ofCourse(room.id());
        }

        long sumOfIds = 0;
        for (Future<Long> ids : sent) {
            sumOfIds += ids.get();
        }
        List<Attempt> attempts =
                room.teaching.grades().ofCourse(room.id()).work().attempts();
        assertThat(attempts).hasSize(40).allMatch(Attempt::scored);
        assertThat(attempts.stream().mapToLong(Attempt::submissionId).sum()).isEqualTo(sumOfIds);
    }

    @Test
    void givesTheSameWorkAgainUntilSomethingChanges() {
        Classroom room = new Classroom();
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        long waiting = room.submit(room.student(), homework);
        CourseWork before = room.teaching.grades().ofCourse(room.id()).work();

        assertThat(room.teaching.grades().ofCourse(room.id()).work()).isSameAs(before);
        GivenResults.judge(room.site, waiting, Verdict.AC, 100);
        assertThat(room.teaching
                        .grades()
                        .ofCourse(room.id())
                        .work()
                        .attempts()
                        .get(0)
                        .accepted())
                .isTrue();
        assertThat(before.attempts().get(0).verdict()).isNull();
    }

    @Test
    void everyChangeToAGradeIsOnRecordWithItsAuthor() {
        Classroom room = new Classroom();
        Assignment homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        User ada = room.student();
        Membership assistant = room.enrol(room.account(Role.STUDENT), CourseRole.ASSISTANT);
        Adjustments adjustments = room.teaching.adjustments();

        room.teaching
                .extensions()
                .grant(assistant, new Extension(homework.id(), ada.id(), room.at("2026-10-11T20:00"), 0, "Ill"));
        room.teaching.extensions().withdraw(assistant, homework.id(), ada.id());
        adjustments.add(room.instructor, homework.id(), ada.id(), new BigDecimal("2.50"), "Found a typo");
        adjustments.remove(
                room.instructor, room.grade(ada, homework).adjustments().get(0).id());
        room.teaching.courses().update(room.instructor, new CourseDetails("Strings", "Fall 2026", ZoneId.of("UTC"), 4));

        String instructor = room.instructor.user().username();
        assertThat(room.teaching.audit().page(assistant, ada.id(), Long.MAX_VALUE))
                .extracting(AuditLog.Entry::actor, AuditLog.Entry::description)
                .containsExactly(
                        tuple(instructor, "Removed the adjustment of +2.5 from Homework."),
                        tuple(instructor, "Adjusted Homework by +2.5. Reason: Found a typo"),
                        tuple(assistant.user().username(), "Withdrew the extension for Homework."),
                        tuple(
                                assistant.user().username(),
                                "Extended Homework: due Sun 11 Oct 2026, 20:00 EDT. Reason: Ill"),
                        tuple(instructor, "Added as student."));
        assertThat(room.auditLog().get(0))
                .isEqualTo("Changed the course: time zone from America/New_York to UTC; late days from 0 to 4.");
    }

    @Test
    void anAdjustmentNeedsAnInstructorAndAReasonAndAStudentSeesNoGradeButTheirOwn() {
        Classroom room = new Classroom();
        long homework = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP)
                .id();
        User ada = room.student();
        Membership assistant = room.enrol(room.account(Role.STUDENT), CourseRole.ASSISTANT);
        Adjustments adjustments = room.teaching.adjustments();

        assertThatThrownBy(() -> adjustments.add(assistant, homework, ada.id(), BigDecimal.ONE, "why"))
                .isInstanceOf(NotAllowed.class);
        assertThatThrownBy(() -> adjustments.add(room.instructor, homework, ada.id(), BigDecimal.ONE, " "))
                .hasMessageContaining("reason");
        assertThatThrownBy(() -> room.teaching.grades().of(room.enter(room.student()), ada.id()))
                .isInstanceOf(NotAllowed.class);
    }

    private static void rejudge(Classroom room, long submissionId, double score) {
        User by = room.instructor.user();
        List<Submission> one =
                List.of(room.site.submissions().find(submissionId).orElseThrow());
        long rejudge = room.site.rejudges().start(by, room.id(), "One", one, Submission::versionId, Submission::rule);
        GivenResults.rejudge(room.site, rejudge, submissionId, Verdict.TLE, score);
        room.site.rejudges().apply(by, rejudge);
    }
}
