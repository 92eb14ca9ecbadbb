package stringent.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.database.Database;
import stringent.database.TestDatabase;
import stringent.problem.Catalogue;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;

class ProblemsTest {
    private static final Clock CLOCK = Clock.systemUTC();
    private static final String BIG = "attachments/big.txt";

    private static Problems problems(Database database) {
        return new Problems(database, CLOCK, new Versions(database, CLOCK));
    }

    private static Problem own(String name, String attachment) {
        return ProblemLoader.load(
                name, Catalogue.files("count-occurrences").with(BIG, attachment).with("attachments/empty.txt", ""));
    }

    @ParameterizedTest
    @EnumSource
    void theCatalogueIsStoredOnceHoweverManyNodesStartAndAnOlderVersionStays(TestDatabase kind) {
        try (Database database = kind.open()) {
            Problems one = problems(database);
            var other = problems(database).storeCatalogue();
            assertThat(one.all())
                    .extracting(StoredProblem::name)
                    .containsExactlyInAnyOrderElementsOf(Catalogue.names());
            other.join();
            assertThat(database.<Boolean>transaction(
                            handle -> problems(database).named("least-rotation").isPresent()))
                    .isTrue();
            StoredProblem before = one.named("least-rotation").orElseThrow();
            assertThatThrownBy(() -> one.update(before, own("least-rotation", "x"), null))
                    .hasMessageContaining("belongs to the catalogue");

            database.write(handle -> handle.execute(
                    "update problem_versions set hash = 'of an older release' where id = ?", before.versionId()));
            assertThat(problems(database).all())
                    .filteredOn(problem -> problem.versionNumber() > 1)
                    .extracting(StoredProblem::name)
                    .containsExactly("least-rotation");
            assertThat(new Versions(database, CLOCK).of(before.id()))
                    .extracting(ProblemVersion::number)
                    .containsExactly(2, 1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aVersionNeverChangesAndAnotherNodeChecksWhatItReads(TestDatabase kind) {
        try (Database database = kind.open()) {
            Problems problems = problems(database);
            String text = "abc".repeat(200_000);
            ProblemVersion first = problems.create(own("mine", text), null);
            assertThatThrownBy(() -> problems.create(own("mine", "x"), null)).hasMessageContaining("already has");
            StoredProblem stored = problems.named("mine").orElseThrow();
            assertThat(problems.update(stored, own("mine", "other"), null).number())
                    .isEqualTo(2);
            assertThat(problems.update(stored, own("mine", text), null)).isEqualTo(first);
            assertThat(problems.get(stored.id()).versionId()).isEqualTo(first.id());

            Problem read = new Versions(database, CLOCK).load(first.id());
            assertThat(read.files().get(BIG).text()).isEqualTo(text);
            assertThat(read.files().get("attachments/empty.txt").bytes()).isEmpty();

            database.write(handle ->
                    handle.execute("update content_parts set content = ? where part = 1", (Object) new byte[] {1}));
            assertThatThrownBy(() -> read.files().get(BIG).bytes()).hasMessageContaining("does not match its hash");
            database.write(handle -> handle.execute("delete from problem_files where path = ?", BIG));
            assertThatThrownBy(() -> new Versions(database, CLOCK).load(first.id()))
                    .hasMessageContaining("do not match its hash");
        }
    }
}
