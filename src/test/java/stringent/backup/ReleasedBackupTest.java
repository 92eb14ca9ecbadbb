package stringent.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.SignUp;
import stringent.account.User;
import stringent.authoring.draft.Authoring;
import stringent.course.Membership;
import stringent.database.Database;
import stringent.database.DatabaseAddress;
import stringent.database.Eventually;
import stringent.database.Migrations;
import stringent.database.TestClock;
import stringent.database.TestDatabase;
import stringent.judge.TestJudge;
import stringent.judge.Verdict;
import stringent.problem.Catalogue;
import stringent.site.Site;
import stringent.site.SiteNode;
import stringent.store.StoredProblem;
import stringent.submission.Help;
import stringent.submission.Results;
import stringent.submission.Submission;

/**
 * A backup that release 1.0.0 made on H2, which every later release must open whole. It is written afresh by {@code mvn
 * test -Dtest=ReleasedBackupTest -DremakeBackup}, which must never be done to the file of a published release.
 */
class ReleasedBackupTest {
    private static final Path FILE = Path.of("src/test/resources/backups/1.0.0.zip");

    private static final long WAITING = 6;

    private final TestClock clock = new TestClock(FixtureSite.OPENS.plusSeconds(3600));

    @BeforeAll
    static void remakeIfAsked() throws IOException {
        if (System.getProperty("remakeBackup") != null) {
            Files.deleteIfExists(FILE);
            FixtureSite.backUp(FILE);
        }
    }

    @ParameterizedTest
    @EnumSource
    void opensWholeOnEitherDatabaseAndGoesOn(TestDatabase kind) throws IOException {
        try (Site site = new Site(Database.open(restore(kind)), clock, 0)) {
            assertNoRowIsLost(site);
            assertTheCourseStands(site);
            assertTheWorkIsReadable(site);
            assertEveryStoredRecordIsReadWhole(site);
            assertThat(site.problems().all())
                    .as("an upgrade brings the problems that the release lacked")
                    .extracting(StoredProblem::name)
                    .containsAll(Catalogue.names());

            assertThat(site.accounts()
                            .users()
                            .create(new NewUser("newcomer", Role.STUDENT))
                            .id())
                    .isEqualTo(3);
            SiteNode node = SiteNode.judging(site, SiteNode.Kind.SERVE, TestJudge.shared(), 1);
            try (node) {
                Eventually.until(
                        "the waiting submission is judged",
                        () -> submission(site, WAITING).verdict() != null);
            }
            assertThat(submission(site, WAITING).verdict()).isEqualTo(Verdict.AC);
        }
    }

    private DatabaseAddress restore(TestDatabase kind) {
        if (kind == TestDatabase.POSTGRES) {
            DatabaseAddress empty = kind.empty();
            Restore.intoPostgres(FILE, empty);
            return empty;
        }
        Path folder = TestDatabase.newFolder();
        Restore.intoFolder(FILE, folder, false, clock);
        return DatabaseAddress.embedded(folder);
    }

    /** Value for value while the schema is the fixture's own; a later one may change the columns. */
    private void assertNoRowIsLost(Site site) throws IOException {
        Path again = TestDatabase.newFolder().resolve("again.zip");
        Backup.take(site.database(), clock, again);
        Map<String, List<String>> restored = BackupZips.rows(again);
        BackupZips.rows(FILE)
                .forEach((table, rows) ->
                        assertThat(restored.get(table)).as(table).hasSameSizeAs(rows));
        try (BackupFile fixture = BackupFile.open(FILE, Migrations.latest())) {
            if (fixture.manifest().schemaVersion() == Migrations.latest()) {
                assertThat(restored).isEqualTo(BackupZips.rows(FILE));
            }
        }
    }

    private static void assertTheCourseStands(Site site) {
        User student = site.accounts().passwords().check("demo-student", FixtureSite.PASSWORD, "127.0.0.1");
        Membership member = site.teaching().courses().of(student).get(0);
        assertThat(student.name()).isEqualTo("Démo 学生");
        assertThat(site.teaching().grades().of(member, student.id()).points()).isEqualByComparingTo("12.25");
        assertThat(site.teaching().assignments().list(member))
                .extracting(assignment -> assignment.rules().exam())
                .containsExactly(false, true);
        assertThat(site.teaching().assignments().list(member))
                .allMatch(assignment -> assignment.rules().help() == Help.COUNTEREXAMPLES_AND_GROWTH)
                .noneMatch(assignment -> assignment.rules().strict());
        assertThat(new SignUp(site.database(), site.accounts()).code()).isPresent();
    }

    private static void assertTheWorkIsReadable(Site site) {
        Submission wrong = submission(site, 1);
        List<Results.Result> history = site.results().history(wrong.id());
        assertThat(site.submissions().source(wrong).first().text()).isEqualTo(FixtureSite.WRONG);
        assertThat(history).extracting(Results.Result::versionNumber).containsExactly(1, 2);
        assertThat(site.results().judgement(history.get(0).id()).verdict()).isEqualTo(Verdict.WA);
        assertThat(site.results().explanation(history.get(0).id()).orElseThrow().counterexample())
                .isNotNull();
        assertThat(site.versions().load(wrong.versionId()).statement().markdown())
                .contains("again");
        assertThat(site.problems().all())
                .allSatisfy(problem -> assertThat(
                                site.versions().load(problem.versionId()).reference())
                        .isPresent());
    }

    private static void assertEveryStoredRecordIsReadWhole(Site site) throws IOException {
        User teacher = site.accounts().users().named("demo-instructor").orElseThrow();
        User student = site.accounts().users().named("demo-student").orElseThrow();
        Authoring authoring = site.authoring();

        assertThat(site.views().view(student, 3).judgement().diagnostics()).isNotEmpty();
        assertThat(site.views().view(student, 4).explanation().counterexample().crash())
                .isNotNull();
        assertThat(site.views().view(student, 5).explanation().growth()).isNotNull();
        StoredJson.assertReadWhole(site, "select id, judgement from results", site.results()::judgement);
        StoredJson.assertReadWhole(
                site,
                "select result_id, explanation from explanations",
                id -> site.results().explanation(id).orElseThrow());
        StoredJson.assertReadWhole(
                site,
                "select id, report from runs",
                id -> site.runs().get(student, id).report());
        StoredJson.assertReadWhole(
                site,
                "select draft_id, report from verifications",
                id -> authoring
                        .verifications()
                        .latest(authoring.drafts().enter(teacher, id).draft())
                        .orElseThrow()
                        .report());
    }

    private static Submission submission(Site site, long id) {
        return site.submissions().find(id).orElseThrow();
    }
}
