package stringent.web.problem;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.store.StoredProblem;
import stringent.submission.Practice;
import stringent.submission.SubmissionFilter;
import stringent.submission.Submissions;
import stringent.submission.Submissions.Standing;
import stringent.web.http.Access;
import stringent.web.http.Formats;
import stringent.web.http.Request;
import stringent.web.http.Response;
import stringent.web.http.Routes;

/** The problems that one may practise on, by topic, with one's progress. */
public final class ProblemListRoutes {
    /** In the order in which they are usually taught. */
    private static final List<String> TOPICS = List.of(
            "kmp",
            "z",
            "manacher",
            "rotation",
            "hashing",
            "trie",
            "aho-corasick",
            "suffix-array",
            "burrows-wheeler",
            "edit-distance",
            "advanced");

    private static final List<String> DIFFICULTIES = List.of("easy", "medium", "hard");
    private static final Map<String, String> TITLES = Map.of(
            "kmp",
            "KMP",
            "z",
            "Z algorithm",
            "rotation",
            "Least rotation",
            "aho-corasick",
            "Aho-Corasick",
            "burrows-wheeler",
            "Burrows-Wheeler");

    private final Practice practice;
    private final Submissions submissions;

    record Row(StoredProblem problem, @Nullable Standing standing) {}

    record Topic(String name, String title, List<Row> rows, long solved) {}

    public ProblemListRoutes(Practice practice, Submissions submissions) {
        this.practice = practice;
        this.submissions = submissions;
    }

    public void addTo(Routes routes) {
        routes.get("/problems", Access.SIGNED_IN, this::page);
    }

    static String title(String topic) {
        return TITLES.getOrDefault(topic, Formats.words(topic));
    }

    private Response page(Request request, User user) {
        List<Topic> topics = topics(user);
        String chosen = request.query("topic").orElse("");
        return Response.page("problem/list")
                .with("topics", topics)
                .with("chosen", chosen)
                .with(
                        "shown",
                        topics.stream()
                                .filter(topic ->
                                        chosen.isEmpty() || topic.name().equals(chosen))
                                .toList())
                .with("solved", topics.stream().mapToLong(Topic::solved).sum())
                .with(
                        "total",
                        topics.stream().mapToInt(topic -> topic.rows().size()).sum())
                .with("practiceIsOn", practice.isOn());
    }

    private List<Topic> topics(User user) {
        Map<Long, Standing> standings = submissions.standings(SubmissionFilter.ALL.byUser(user.id())).stream()
                .collect(toMap(Standing::problemId, standing -> standing));
        Map<String, List<Row>> byTopic = practice.problems(user).stream()
                .sorted(Comparator.comparingInt((StoredProblem problem) -> rank(TOPICS, problem.topic()))
                        .thenComparingInt(problem -> rank(DIFFICULTIES, problem.difficulty()))
                        .thenComparing(StoredProblem::title))
                .map(problem -> new Row(problem, standings.get(problem.id())))
                .collect(groupingBy(
                        row -> row.problem().topic().isEmpty()
                                ? "other"
                                : row.problem().topic(),
                        LinkedHashMap::new,
                        toList()));
        return byTopic.entrySet().stream()
                .map(topic ->
                        new Topic(topic.getKey(), title(topic.getKey()), topic.getValue(), solved(topic.getValue())))
                .toList();
    }

    private static long solved(List<Row> rows) {
        return rows.stream()
                .map(Row::standing)
                .filter(standing -> standing != null && standing.solved())
                .count();
    }

    private static int rank(List<String> order, String name) {
        return order.contains(name) ? order.indexOf(name) : order.size();
    }
}
