package stringent.web.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.problem.TestPackages.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import stringent.account.Role;
import stringent.account.User;
import stringent.authoring.draft.Authoring;
import stringent.authoring.draft.Draft;
import stringent.database.Eventually;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.web.TestSite;
import stringent.web.Visitor;
import stringent.web.Visitor.Reply;

/** A new instructor on the shared site, and the steps that lead to their one draft. */
abstract class AsAnAuthor {
    final TestSite site = TestSite.shared();
    final Authoring authoring = site.site().authoring();
    final User instructor = site.user(Role.INSTRUCTOR);
    final Visitor author = site.as(instructor);

    String start() {
        return author.post("/authoring/drafts", "title", "Draft of " + instructor.username(), "template", "one-string")
                .location();
    }

    Reply save(String base, Reply opened, String field, String text) {
        return author.post(base, fieldsOf(opened, field, text));
    }

    static String[] fieldsOf(Reply opened, String field, String text) {
        return new String[] {field, text, field + "-base", opened.input(field + "-base")};
    }

    Reply verify(String base) {
        author.post(base + "/verification");
        Eventually.until(
                "the verification",
                () -> authoring.verifications().latest(draft()).orElseThrow().isFinished());
        return author.get(base + "/verification");
    }

    Draft draft() {
        List<Draft> drafts = authoring.drafts().of(instructor);
        assertThat(drafts).hasSize(1);
        return drafts.get(0);
    }

    Problem problem() {
        return authoring.drafts().load(draft());
    }

    static byte[] zip(PackageFiles files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        files.writeZip(bytes, "");
        return bytes.toByteArray();
    }
}
