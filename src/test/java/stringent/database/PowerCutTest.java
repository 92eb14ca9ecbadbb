package stringent.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import org.h2.store.fs.FilePath;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import stringent.files.Folders;

/** Cuts the power just before each flush of an H2 file, from its opening to its close, and opens what is left. */
class PowerCutTest {
    /** Raise them with -Dstringent.commits=N and -Dstringent.closes=N for a soak. */
    private static final int COMMITS = Integer.getInteger("stringent.commits", 8);

    private static final int CLOSES = Integer.getInteger("stringent.closes", 3);
    private static final int FILE_HEADER_BYTES = 8192;

    private record Cut(CachingDisk.Moment moment, List<Long> acknowledged) {}

    private final Path folder = TestDatabase.newFolder();
    private final List<Long> acknowledged = new CopyOnWriteArrayList<>();
    private final List<Cut> cuts = new CopyOnWriteArrayList<>();
    private final Random random = new Random(1);

    @BeforeEach
    void createTheTables() {
        Facts.createIn(folder);
        FilePath.register(new CachingDisk());
    }

    @AfterEach
    void stopCutting() {
        CachingDisk.beforeFlush = moment -> {};
    }

    @Test
    void whatWasAcknowledgedIsThereWhicheverCachedSectorsTheDiskHadSaved() throws IOException {
        startCutting();
        try (Database database = open()) {
            commit(database, COMMITS);
        }
        assertThat(cuts).hasSizeGreaterThan(COMMITS);
        assertEachCutIsSurvived();
    }

    /** As it closes, H2 saves by itself, more than once, and reuses freed space at once. */
    @Test
    void closingLosesNothingWhetherItFinishesOrIsCut() throws IOException {
        for (int round = 0; round < CLOSES; round++) {
            try (Database database = open()) {
                Facts.replaceBulk(database, 200 + random.nextInt(2000));
                commit(database, 1 + random.nextInt(12));
                startCutting();
            }
            stopCutting();
            assertThat(cuts).isNotEmpty();
            assertEachCutIsSurvived();
            Facts.assertWholeIn(folder, acknowledged);
        }
    }

    @Test
    void nothingIsLostWhenH2SavesTwiceByItself() throws IOException {
        try (Database database = open()) {
            commit(database, 2);
            startCutting();
            for (int i = 0; i < 2; i++) {
                Facts.changeLast(database);
                int unused = database.read(handle -> handle.execute("checkpoint"));
            }
            stopCutting();
        }
        assertThat(cuts).hasSizeGreaterThan(1);
        assertEachCutIsSurvived();
    }

    private Database open() {
        String url = DatabaseAddress.embedded(folder).url().replaceFirst("/", CachingDisk.SCHEME + ":/");
        return Database.open(new DatabaseAddress(url, null));
    }

    private void commit(Database database, int times) {
        for (int i = 0; i < times; i++) {
            acknowledged.add(Facts.add(database));
            Facts.changeLast(database);
        }
    }

    private void startCutting() {
        CachingDisk.beforeFlush = moment -> cuts.add(new Cut(moment, List.copyOf(acknowledged)));
    }

    private void assertEachCutIsSurvived() throws IOException {
        for (Cut cut : cuts) {
            // A header that gets ahead of its chunk loses rows in only one close of ten or so, which is too rare to
            // await.
            assertThat(cut.moment().hasCached(0, FILE_HEADER_BYTES)
                            && cut.moment().hasCached(FILE_HEADER_BYTES, Integer.MAX_VALUE))
                    .as("the file's header and a chunk wait for the same flush")
                    .isFalse();
            if (cut.moment().hasCached(FILE_HEADER_BYTES, Integer.MAX_VALUE)) {
                // Rarer still is the loss when a header lags, and the chunk that it names is written over.
                assertThat(cut.moment().versionInFileHeader())
                        .as("the version that the header names while a chunk is written")
                        .isEqualTo(cut.moment().newestChunkVersion());
            }
            assertSurvives(cut, "nothing cached was saved", offset -> false);
            assertSurvives(cut, "most was saved", offset -> random.nextInt(5) > 0);
            assertSurvives(cut, "only the file's header was saved", offset -> offset < FILE_HEADER_BYTES);
        }
        cuts.clear();
    }

    private void assertSurvives(Cut cut, String how, IntPredicate sectorWasSaved) throws IOException {
        Path copy = TestDatabase.newFolder();
        Files.write(copy.resolve(DatabaseAddress.FILE_NAME), cut.moment().afterCut(sectorWasSaved));
        assertThatCode(() -> Facts.assertWholeIn(copy, cut.acknowledged()))
                .as("after %d commits, when %s", cut.acknowledged().size(), how)
                .doesNotThrowAnyException();
        Folders.delete(copy);
    }
}
