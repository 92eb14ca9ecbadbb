package stringent.web.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.files.Content;
import stringent.problem.StoredTest;
import stringent.site.Site;
import stringent.submission.SampleAnswers;

/**
 * A statement's example, for its page and the API.
 *
 * @param answer null until the reference has given it
 * @param cut whether the input or the answer is too long to be given whole
 */
record Sample(String input, @Nullable String answer, boolean cut, String description) {
    static List<Sample> of(Site site, Workspace workspace) {
        long versionId = workspace.version().id();
        List<String> answers = site.sampleAnswers().of(versionId, workspace.user());
        List<Sample> samples = new ArrayList<>();
        for (StoredTest test : site.versions().load(versionId).samples()) {
            samples.add(of(test, samples.size() < answers.size() ? answers.get(samples.size()) : null));
        }
        return samples;
    }

    private static Sample of(StoredTest test, @Nullable String answer) {
        int most = SampleAnswers.MAX_BYTES;
        boolean cut = test.input().isLargerThan(most)
                || test.answer()
                        .map(whole -> whole.isLargerThan(most))
                        .orElse(answer != null && answer.getBytes(UTF_8).length >= most);
        return new Sample(Content.of(test.input().head(most)).text(), answer, cut, test.description());
    }
}
