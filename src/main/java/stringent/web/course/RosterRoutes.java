package stringent.web.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import stringent.course.Membership;
import stringent.course.people.RosterPlan;
import stringent.course.people.Rosters;
import stringent.files.UserError;
import stringent.roster.Roster;
import stringent.roster.RosterReader;
import stringent.web.http.Form;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** Uploading a roster, previewing it and applying it. */
final class RosterRoutes {
    private static final String ROSTER = "/courses/{course}/roster";

    private static final int ROWS_SHOWN = 500;

    private final Rosters rosters;

    RosterRoutes(Rosters rosters) {
        this.rosters = rosters;
    }

    void addTo(Routes routes, CourseAccess access) {
        routes.get(ROSTER, access.instructor(), this::uploadPage);
        routes.post(ROSTER, access.instructor(), this::preview)
                .accepting(RosterField.BODY_BYTES)
                .orShow(this::uploadPage);
        routes.post(ROSTER + "/apply", access.instructor(), this::apply)
                .accepting(RosterField.BODY_BYTES)
                .orShow(this::preview);
    }

    private Response uploadPage(Request request, Membership instructor) {
        return Pages.page(instructor, "roster");
    }

    private Response preview(Request request, Membership instructor) throws IOException {
        byte[] file = file(request.form());
        Map<String, String> answers = answers(request.form());
        Roster roster = RosterReader.read(file, answers);
        return Pages.page(instructor, "roster-preview")
                .with("roster", roster)
                .with("answers", answers)
                .with("plan", rosters.preview(instructor, roster))
                .with("shown", ROWS_SHOWN)
                .with("held", RosterField.held(file));
    }

    private Response apply(Request request, Membership instructor) throws IOException {
        Form form = request.form();
        boolean dropMissing = form.has("drop-missing");
        RosterPlan done = rosters.apply(
                instructor, RosterReader.read(file(form), answers(form)), form.text("previewed"), dropMissing);
        return Pages.redirect(instructor, "/people")
                .notice(
                        done.changesNothing(dropMissing)
                                ? "The course already has everyone who could be read, so nothing changed."
                                : "The roster is applied: " + done.added().size() + " added, "
                                        + done.changed().size() + " changed, "
                                        + (dropMissing ? done.missing().size() : 0) + " dropped.");
    }

    private static byte[] file(Form form) throws IOException {
        return RosterField.read(form)
                .or(() -> form.optional("pasted")
                        .map(unused -> form.text("pasted").getBytes(UTF_8)))
                .orElseThrow(() -> new UserError("Choose a file, or paste a list."));
    }

    /**
     * The page sends each question's key, its answer, and what the reader had settled on by itself. A choice left as it
     * was is no answer: once another sheet or encoding is chosen, the columns must be found afresh.
     */
    private static Map<String, String> answers(Form form) {
        Map<String, String> answers = new HashMap<>();
        for (String key : form.all("question")) {
            String answer = form.text("answer-" + key);
            if (!answer.isEmpty() && !answer.equals(form.text("found-" + key))) {
                answers.put(key, answer);
            }
        }
        return answers;
    }
}
