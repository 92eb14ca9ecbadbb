package stringent.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.web.Cast.Person.ADMIN;
import static stringent.web.Cast.Person.ASSISTANT;
import static stringent.web.Cast.Person.CLASSMATE;
import static stringent.web.Cast.Person.INSTRUCTOR;
import static stringent.web.Cast.Person.OTHER_INSTRUCTOR;
import static stringent.web.Cast.Person.STUDENT;
import static stringent.web.Cast.Person.VISITOR;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import stringent.web.Cast.Person;
import stringent.web.Visitor.Reply;
import stringent.web.http.Response;
import stringent.web.http.Route;
import stringent.web.http.Routes;
import stringent.web.http.WebServer;

/** Walks the whole route table as every kind of person. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RouteAccessTest {
    private static final Set<Person> EVERYONE = EnumSet.allOf(Person.class);
    private static final Set<Person> SIGNED_IN = EnumSet.complementOf(EnumSet.of(VISITOR));
    private static final Set<Person> TEACHERS = EnumSet.of(ADMIN, INSTRUCTOR, OTHER_INSTRUCTOR);
    private static final Set<Person> OWNERS = EnumSet.of(ADMIN, INSTRUCTOR);
    private static final Set<Person> STAFF = EnumSet.of(ADMIN, INSTRUCTOR, ASSISTANT);
    private static final Set<Person> MEMBERS = EnumSet.of(ADMIN, INSTRUCTOR, ASSISTANT, STUDENT, CLASSMATE);

    /**
     * Who must get in, stated apart from the rules that the routes name; the first pattern that fits a route decides.
     * Each family ends with its narrowest audience, so a new route must be listed here to be any wider.
     */
    private static final List<Map.Entry<String, Set<Person>>> AUDIENCES = List.of(
            Map.entry(".* /(health|openapi.json|sign-in|sign-out|join|welcome/_|sign-up/_)", EVERYONE),
            Map.entry("GET /boards/_/.*", EVERYONE),
            Map.entry("GET /metrics", Set.of()),
            Map.entry(".* /(admin.*|scoreboard/settings)", Set.of(ADMIN)),
            Map.entry("GET /(|me|courses|submissions|lessons(/_)?|scoreboard.*)", SIGNED_IN),
            Map.entry(".* /(account.*|problems.*|source-files|source-text)", SIGNED_IN),
            Map.entry(".* /(runs|steps)/_.*", Set.of(STUDENT)),
            // The cast's problem is from the catalogue, so it has no authors.
            Map.entry(".* /submissions/_/secret-test.*", Set.of(ADMIN)),
            Map.entry(
                    "GET /submissions/_.*|POST /submissions/_/steps",
                    EnumSet.of(ADMIN, INSTRUCTOR, ASSISTANT, STUDENT)),
            Map.entry(".* /tasks/_.*", MEMBERS),
            Map.entry("GET /courses/new|POST /courses", TEACHERS),
            Map.entry("GET /courses/_(|/grades|/assignments(/_)?)", MEMBERS),
            Map.entry("GET /courses/_(/assignments/_)?/scoreboard(/fastest/_)?(/live)?", MEMBERS),
            Map.entry("GET /courses/_/(people(/_)?|submissions|audit|assignments/_/tasks/_)", STAFF),
            Map.entry("POST /courses/_/(announcements.*|people/_/extension.*|submissions/_/comments)", STAFF),
            Map.entry(".* /courses/_/.*", OWNERS),
            Map.entry(".* /authoring(|/library|/drafts|/forks|/imports)", TEACHERS),
            Map.entry(".* /authoring/.*", OWNERS));

    private final TestSite web = TestSite.shared();
    private final Cast cast = new Cast(web);
    private final List<Route<?>> table =
            Website.routes(web.site(), TestSite.SETTINGS).all();

    private static Set<Person> audience(Route<?> route) {
        String plain = route.toString().replace("/api/v1", "").replaceAll("\\{\\w+}", "_");
        return AUDIENCES.stream()
                .filter(entry -> plain.matches(entry.getKey()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Say in AUDIENCES who may use " + route))
                .getValue();
    }

    private static Reply ask(Visitor visitor, Route<?> route, String path) {
        return route.method().equals("GET") ? visitor.get(path) : visitor.post(path);
    }

    /** The real rules stand before a handler that does nothing, so that those who get in change nothing. */
    @Test
    void everyRouteLetsInExactlyItsAudience() {
        Routes harmless = new Routes();
        for (Route<?> route : table) {
            if (route.method().equals("GET")) {
                harmless.get(route.path(), route.access(), (request, granted) -> Response.text("text/plain", "in"));
            } else {
                harmless.post(route.path(), route.access(), (request, granted) -> Response.text("text/plain", "in"));
            }
        }
        try (WebServer server =
                WebServer.start(TestSite.SETTINGS, harmless, web.site().accounts())) {
            Map<Person, Visitor> people = cast.visiting(server.url());
            SoftAssertions.assertSoftly(softly -> table.forEach(route -> softly.assertThat(EVERYONE.stream()
                            .filter(person -> ask(people.get(person), route, cast.path(route))
                                            .status()
                                    == 200)
                            .collect(toSet()))
                    .as("%s, whose rule is \"%s\"", route, route.access().name())
                    .containsExactlyInAnyOrderElementsOf(audience(route))));
        }
    }

    @Test
    void noPageFailsForThoseWhoMaySeeIt() {
        Map<Person, Visitor> people = cast.visiting(web.url());
        for (Route<?> route : table) {
            for (Person person : List.of(VISITOR, STUDENT, ASSISTANT, ADMIN)) {
                if (route.method().equals("GET") && audience(route).contains(person)) {
                    assertThat(people.get(person).status(cast.path(route)))
                            .as("%s for %s", route, person)
                            .isLessThan(500);
                }
            }
        }
    }

    @Test
    void noChangeIsTakenFromABrowserWithoutItsToken() {
        Map<Person, Visitor> people = cast.visiting(web.url());
        for (Route<?> route : table) {
            if (route.method().equals("POST")) {
                Visitor allowed = people.get(audience(route).iterator().next());
                Reply reply =
                        allowed.send(cast.path(route), "application/x-www-form-urlencoded", "a=b".getBytes(UTF_8));
                assertThat(reply.text()).as(route.toString()).contains("so nothing was done");
            }
        }
    }

    @Test
    void oneCoursesAddressReachesNothingOfAnothers() {
        Visitor outsider = cast.visiting(web.url()).get(OTHER_INSTRUCTOR);
        List<Route<?>> nested = table.stream()
                .filter(route -> route.path().matches(".*\\{course}.*\\{(assignment|user|submission|rejudge)}.*"))
                .toList();
        assertThat(nested).isNotEmpty();
        SoftAssertions.assertSoftly(softly -> nested.forEach(route -> softly.assertThat(
                        ask(outsider, route, cast.pathInOtherCourse(route)).status())
                .as(route.toString())
                .isIn(route.method().equals("GET") ? List.of(404) : List.of(404, 422))));
    }
}
