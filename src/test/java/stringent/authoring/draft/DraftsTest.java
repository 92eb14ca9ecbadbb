package stringent.authoring.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.authoring.draft.Edits.Conflict;
import stringent.authoring.verify.Report;
import stringent.database.TestClock;
import stringent.database.TestDatabase;
import stringent.exchange.Template;
import stringent.files.Content;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.site.Site;
import stringent.store.ContentStore;
import stringent.store.ProblemVersion;

/** No worker runs here: a verification ends when the test says so. */
class DraftsTest {
    @Nested
    class OnH2 extends Cases {
        OnH2() {
            super(TestDatabase.H2);
        }
    }

    @Nested
    class OnPostgres extends Cases {
        OnPostgres() {
            super(TestDatabase.POSTGRES);
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class Cases {
        private final TestDatabase kind;
        private Site site;
        private Authoring authoring;
        private User ada;
        private User bob;

        Cases(TestDatabase kind) {
            this.kind = kind;
        }

        @BeforeAll
        void open() {
            site = new Site(kind.open(), Clock.systemUTC(), 0);
            authoring = site.authoring();
            ada = site.accounts().users().create(new NewUser("ada", Role.INSTRUCTOR));
            bob = site.accounts().users().create(new NewUser("bob", Role.INSTRUCTOR));
        }

        @AfterAll
        void close() {
            site.close();
        }

        @Test
        void namesThatAreTakenGetANumber() {
            assertThat(List.of(start("Borders"), start("Borders")))
                    .extracting(author -> author.draft().name())
                    .containsExactly("borders-2", "borders-3");
        }

        @Test
        void editsOfDifferentFilesBothStand() {
            Authorship author = start("Two files");
            Edit statement = Edit.open(files(author), Layout.STATEMENT);
            Edit shape = Edit.open(files(author), Layout.SHAPE);

            assertThat(authoring.edits().save(author, List.of(typed(statement, "New"), shape)))
                    .isEmpty();
            assertThat(authoring.edits().save(author, List.of(statement, typed(shape, "broken: ["))))
                    .isEmpty();

            assertThat(files(author).text(Layout.STATEMENT)).isEqualTo("New\n");
            assertThat(files(author).text(Layout.SHAPE)).isEqualTo("broken: [\n");
        }

        @Test
        void ofManyEditsOfOneFileAtOnceOneIsSavedAndNoneIsLost() {
            Authorship author = start("One file");
            Edit opened = Edit.open(files(author), Layout.STATEMENT);

            IntStream.range(0, 4)
                    .mapToObj(i -> CompletableFuture.runAsync(
                            () -> authoring.edits().save(author, List.of(typed(opened, i + "\n"))),
                            work -> new Thread(work).start()))
                    .toList()
                    .forEach(CompletableFuture::join);

            List<Conflict> waiting = authoring.edits().conflicts(author.draft());
            assertThat(waiting).hasSize(3);
            assertThat(waiting.stream().map(Conflict::text))
                    .isSubsetOf("0\n", "1\n", "2\n", "3\n")
                    .doesNotHaveDuplicates()
                    .doesNotContain(files(author).text(Layout.STATEMENT));
        }

        @Test
        void onlyTheFilesThatPassedArePublished() {
            Authorship author = start("Gate");
            assertThatThrownBy(() -> authoring.publishing().publish(author)).hasMessageContaining("Only a verified");
            verify(author, List.of("Naive.java was accepted."));
            assertThatThrownBy(() -> authoring.publishing().publish(author)).hasMessageContaining("Only a verified");
            verify(author, List.of());
            authoring.drafts().change(author, files -> files.with(Layout.STATEMENT, "Changed"));
            assertThatThrownBy(() -> authoring.publishing().publish(author)).hasMessageContaining("Only a verified");
            assertThat(site.problems().named("gate")).isEmpty();

            verify(author, List.of());
            ProblemVersion version = authoring.publishing().publish(author);

            assertThat(site.versions().load(version.id()).statement().markdown())
                    .isEqualTo("Changed");
            assertThat(fresh(author).draft().hasUnpublishedChanges()).isFalse();
        }

        @Test
        void aSecondVersionLeavesTheFirstAsItWas() {
            Authorship author = start("Twice");
            ProblemVersion first = publish(author);
            authoring
                    .drafts()
                    .change(
                            author,
                            files -> files.with(Layout.STATEMENT, "Second").without("data"));
            ProblemVersion second = publish(author);

            assertThat(second.number()).isEqualTo(2);
            assertThat(FileChange.between(
                            site.versions().load(first.id()).files(),
                            site.versions().load(second.id()).files()))
                    .extracting(FileChange::path, FileChange::inWords)
                    .containsExactly(tuple(Layout.STATEMENT, "changed"), tuple("data/sample/1.in", "removed"));
            assertThatThrownBy(() -> authoring.drafts().delete(author)).hasMessageContaining("cannot be deleted");
            assertThatThrownBy(() -> authoring.drafts().rename(author, "other")).hasMessageContaining("keeps its name");
        }

        @Test
        void aProblemIsPrivateToItsAuthorsUntilItIsShared() {
            Authorship author = start("Private");
            publish(author);
            assertThatThrownBy(
                            () -> authoring.drafts().enter(bob, author.draft().id()))
                    .isInstanceOf(NotFound.class);
            assertThat(mayUse(bob, "private")).isFalse();

            authoring.authors().add(author, bob);
            Authorship second = authoring.drafts().enter(bob, author.draft().id());
            assertThat(mayUse(bob, "private")).isTrue();
            assertThatThrownBy(() -> authoring.publishing().share(second, true)).isInstanceOf(NotAllowed.class);

            authoring.authors().remove(author, bob.id());
            assertThat(mayUse(bob, "private")).isFalse();
            authoring.publishing().share(fresh(author), true);
            assertThat(mayUse(bob, "private")).isTrue();
            assertThat(authoring.drafts().of(bob)).isEmpty();
        }

        @Test
        void aDraftThatLosesItsShapeGoesOnComparingCase() {
            Authorship author = start("Shapeless");

            authoring
                    .drafts()
                    .change(author, files -> files.without(Layout.SHAPE).with("data/secret/1.in", "a\n"));

            assertThat(authoring.drafts().load(author.draft()).groups())
                    .allMatch(group -> group.comparison().caseSensitive());
        }

        @Test
        void aDraftThatDoesNotLoadFailsItsVerificationAtOnce() {
            Authorship author = start("Unsound");
            authoring.drafts().change(author, files -> files.without(Layout.SHAPE));

            authoring.verifications().request(author);

            DraftVerification failed =
                    authoring.verifications().latest(author.draft()).orElseThrow();
            assertThat(failed.state()).isEqualTo(DraftVerification.State.FAILED);
            assertThat(failed.activity()).contains("has no tests");
            authoring.drafts().delete(author);
            assertThat(authoring.verifications().latest(author.draft())).isEmpty();
        }

        private boolean mayUse(User user, String name) {
            boolean assignable = site.teaching().assignments().assignableBy(user).stream()
                    .anyMatch(one -> one.name().equals(name));
            assertThat(site.practice().problems(user).stream()
                            .anyMatch(one -> one.name().equals(name)))
                    .isEqualTo(assignable);
            return assignable;
        }

        private Authorship start(String title) {
            return authoring.drafts().start(ada, title, Template.ONE_STRING);
        }

        private ProblemVersion publish(Authorship author) {
            verify(author, List.of());
            return authoring.publishing().publish(author);
        }

        private void verify(Authorship author, List<String> errors) {
            authoring.verifications().request(author);
            long id = site.database()
                    .read(handle -> handle.select(
                                    "select id from verifications where draft_id = ?",
                                    author.draft().id())
                            .mapTo(long.class)
                            .one());
            authoring
                    .verifications()
                    .finish(id, files(author).hash(), new Report("", List.of(), List.of(), errors, List.of(), 2000, 0));
        }

        @Test
        void contentsThatNothingNamesAreDeletedAfterADay() {
            Authorship author = start("Leftovers");
            ProblemVersion version = publish(author);
            Content published = files(author).get(Layout.STATEMENT);
            Content replaced = storeStatement(author, "Replaced".repeat(100_000));
            Content restored = storeStatement(author, "Restored");
            Content zip = storeStatement(author, "Exported");
            Content current = storeStatement(author, "Current");
            site.database()
                    .write(handle -> handle.execute(
                            "insert into exports (version_id, content_hash, size_bytes) values (?, ?, ?)",
                            version.id(),
                            zip.sha256(),
                            zip.sizeBytes()));
            TestClock clock = new TestClock();
            UnusedContents unused = new UnusedContents(site.database(), clock);

            unused.deleteExpired();
            clock.advance(UnusedContents.KEPT);
            unused.deleteExpired();
            assertThat(replaced.text()).isEqualTo("Replaced".repeat(100_000));
            assertThat(authoring.exports().zip(version)).isPresent();

            // As an import does, which names its contents only after it has stored them all.
            new ContentStore(site.database()).put(Content.of("Restored"));
            clock.advance(Duration.ofMinutes(1));
            unused.deleteExpired();
            assertThatThrownBy(replaced::text).isInstanceOf(UncheckedIOException.class);
            assertThat(authoring.exports().state(version)).isEmpty();
            assertThat(List.of(restored.text(), current.text())).containsExactly("Restored", "Current");
            assertThat(published.text())
                    .isEqualTo(Template.ONE_STRING.files("Leftovers").text(Layout.STATEMENT));
        }

        @Test
        void aLargeContentIsDeletedOverSeveralRoundsAndCanBeStoredAgainMeanwhile() {
            TestClock clock = new TestClock();
            UnusedContents unused = new UnusedContents(site.database(), clock);
            ContentStore store = new ContentStore(site.database());
            Content large = Content.of("Rounds".repeat(100_000));
            // What other tests left would use up this one's steps.
            clock.advance(Duration.ofDays(30));
            expire(unused, clock);
            unused.deleteExpired();

            store.put(large);
            expire(unused, clock);
            assertThat(partsOf(large)).isEqualTo(3);
            unused.deleteExpired(1);
            assertThat(partsOf(large)).isEqualTo(2);

            store.put(large);
            unused.deleteExpired();
            assertThat(store.get(large.sha256(), large.sizeBytes()).text()).isEqualTo(large.text());

            clock.advance(UnusedContents.KEPT.plusMinutes(1));
            unused.deleteExpired(2);
            assertThat(partsOf(large)).isEqualTo(1);
            unused.deleteExpired(2);
            assertThat(partsOf(large)).isZero();
        }

        private static void expire(UnusedContents unused, TestClock clock) {
            unused.deleteExpired();
            clock.advance(UnusedContents.KEPT.plusMinutes(1));
        }

        private int partsOf(Content content) {
            return site.database()
                    .read(handle -> handle.select(
                                    "select count(*) from content_parts where content_hash = ?", content.sha256())
                            .mapTo(int.class)
                            .one());
        }

        @Test
        void aChangeMadeWhileALargeFileIsStoredStandsToo() {
            Authorship author = start("Meanwhile");
            authoring.drafts().add(author, seen -> {
                if (!seen.text(Layout.STATEMENT).equals("Theirs")) {
                    storeStatement(author, "Theirs");
                }
                return seen.with("data/secret/1.in", "a\n");
            });
            assertThat(files(author).text(Layout.STATEMENT)).isEqualTo("Theirs");
            assertThat(files(author).text("data/secret/1.in")).isEqualTo("a\n");
        }

        private Content storeStatement(Authorship author, String text) {
            authoring.drafts().change(author, files -> files.with(Layout.STATEMENT, text));
            return files(author).get(Layout.STATEMENT);
        }

        private Authorship fresh(Authorship author) {
            return authoring.drafts().enter(author.user(), author.draft().id());
        }

        private PackageFiles files(Authorship author) {
            return authoring.drafts().files(author.draft());
        }

        private static Edit typed(Edit opened, String text) {
            return new Edit(opened.path(), opened.base(), text);
        }
    }
}
