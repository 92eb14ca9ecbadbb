package stringent.scoreboard;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.course.Classroom.KMP;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.course.Classroom;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Rules;
import stringent.database.TestDatabase;
import stringent.scoreboard.BoardSettings.ForAssignment;

class BoardControlsTest {

    @ParameterizedTest
    @EnumSource
    void aSecondFreezeNeverMovesTheFirstLaterAndAThawKeepsTheOtherSettings(TestDatabase kind) {
        Classroom room = new Classroom(kind);
        BoardControls controls = room.site.scorekeeping().controls();
        Vantage staff = Vantage.of(room.instructor);
        Assignment contest = room.assign(room.due("2026-10-09T20:00", null), Rules.LENIENT, KMP);
        Instant first = room.at("2026-10-01T11:00");

        controls.freeze(room.instructor, contest, first);
        controls.freeze(room.instructor, contest, first.plusSeconds(60));
        assertThat(controls.settings(staff).of(contest)).isEqualTo(new ForAssignment(Scoring.POINTS, false, first));

        controls.setForAssignment(room.instructor, contest, new ForAssignment(Scoring.ICPC, true, first));
        controls.thaw(room.instructor, contest);
        assertThat(controls.settings(staff).of(contest)).isEqualTo(new ForAssignment(Scoring.ICPC, true, null));
    }
}
