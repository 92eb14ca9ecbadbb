package stringent.web.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import stringent.account.User;
import stringent.judge.Verdict;
import stringent.web.Browser;
import stringent.web.scoreboard.ContestRoom;

class HistoryPageTest {
    @Test
    void aPhoneShowsEveryScoreWithoutScrollingSideways() {
        ContestRoom room = new ContestRoom();
        User student = room.student("Ada Demo");
        room.sent(student, room.contest, "count-occurrences", Verdict.MLE);
        room.sent(student, room.contest, "least-rotation", Verdict.AC);
        room.sent(student, null, "borders", Verdict.TLE);

        Browser browser = ContestRoom.WEB.browser(student).open("/submissions").check("history");
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        assertThat(browser.script(
                        "const box = document.querySelector('.table'); return box.scrollWidth - box.clientWidth"))
                .isEqualTo(0L);
    }
}
