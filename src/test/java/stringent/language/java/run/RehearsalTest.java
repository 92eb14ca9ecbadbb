package stringent.language.java.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.inside.Channel;
import stringent.inside.Guest;
import stringent.judge.Programs;
import stringent.judge.TestJudge;
import stringent.language.Build;
import stringent.language.SourceFile;
import stringent.language.Trust;
import stringent.language.java.jvm.JvmPlan;
import stringent.sandbox.ConfinedProcess;
import stringent.sandbox.RunLimits;
import stringent.sandbox.Sandbox;

class RehearsalTest {
    @Test
    void runsToItsEndInTheSmallestHeapAndLeavesThatHeapToTheNextProgram() {
        Rehearsal rehearsal =
                new Rehearsal((JavaProgram) TestJudge.shared().compile(Build.of(Trust.STUDENT, Rehearsal.SOURCE)));
        String source = Programs.main("System.out.print(new byte[13 << 20].length + System.in.available());");
        var next =
                (JavaProgram) TestJudge.shared().compile(Build.of(Trust.STUDENT, new SourceFile("Main.java", source)));
        try (Sandbox sandbox = TestJudge.sandbox();
                ConfinedProcess jvm = TestJudge.jvms(sandbox).start(new JvmPlan(Guest.Role.RUNNER, 16 << 20))) {
            for (int step = 0; step < rehearsal.length(); step++) {
                assertThat(rehearsal.perform(jvm, step)).as("step %d", step).isTrue();
            }
            jvm.write(Channel.REQUEST, next.image(true).firstRequest(List.of()));
            jvm.write(Channel.STDIN, new byte[1]);
            jvm.run(RunLimits.of(Duration.ofSeconds(5), 100));
            assertThat(jvm.text(Channel.STDOUT)).isEqualTo(String.valueOf((13 << 20) + 1));
        }
    }
}
