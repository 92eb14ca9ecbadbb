package stringent.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.course.grade.Attempt;
import stringent.course.grade.CourseWork;
import stringent.judge.Verdict;

class GradeSheetTest {
    private final CourseWork work = SampleWork.withThirdStudent("Young; Cy");

    @Test
    void workWithinAnExtensionIsOnTime() {
        assertThat(new String(GradeSheet.ofCourse(work), UTF_8).lines())
                .containsExactly(
                        "\uFEFFUsername,Name,Email,Student ID,Section,Borders (50),Borders: status,Late days left,Total (50)",
                        "ada,Ada Lovelace,ada@example.edu,'0042,,50,on time,0,50",
                        "jose,José Müller,jose@example.edu,,,12.5,1 day late,0,12.5",
                        "cy,\"Young; Cy\",,20260001,,0,missing,0,0");
    }

    @Test
    void anAssignmentsSheetShowsWhatTheGradeIsMadeOf() {
        assertThat(new String(GradeSheet.ofAssignment(work, SampleWork.BORDERS), UTF_8))
                .contains("A. All borders (50),Adjustment,Late days used,Status,Total (50)")
                .contains("jose@example.edu,,,13.5,-1,0,1 day late,12.5");
    }

    @Test
    void aJudgeErrorThatMayHaveCostPointsIsNotCalledMissing() {
        List<Attempt> attempts = new ArrayList<>(work.attempts());
        for (long student : List.of(1L, 3L)) {
            attempts.add(new Attempt(10 + student, 1, student, attempts.get(0).receivedAt(), Verdict.JE, 0, 0));
        }
        assertThat(new String(GradeSheet.ofCourse(work.withAttempts(attempts)), UTF_8))
                .contains("'0042,,50,on time", "20260001,,0,judge error");
    }

    @Test
    void workThatCountsForNothingIsNotCalledMissing() {
        Attempt broken = new Attempt(3, 1, 3, SampleWork.BORDERS.schedule().dueAt(), Verdict.CE, 0, 0);
        CourseWork closedEarly = new CourseWork(
                work.course(),
                List.of(SampleWork.bordersClosingAt(broken.receivedAt())),
                work.students(),
                List.of(),
                List.of(),
                List.of(broken, work.attempts().get(1)));

        assertThat(new String(GradeSheet.ofCourse(closedEarly), UTF_8))
                .contains("'0042,,0,missing", "jose@example.edu,,,0,after the close", "20260001,,0,compile error");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-Cy", "@SUM(A1)", " =1"})
    void aNameThatLooksLikeAFormulaStaysText(String name) {
        CourseWork named = SampleWork.withThirdStudent(name);
        assertThat(new String(GradeSheet.ofCourse(named), UTF_8)).contains("cy,'" + name + ",");
        assertThat(new String(GradeSheet.ofAssignment(named, SampleWork.BORDERS), UTF_8))
                .contains("cy,'" + name + ",");
    }
}
