package stringent.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.h2.store.fs.FilePath;
import org.junit.jupiter.api.Test;
import stringent.files.Folders;

/** Cuts the power just before each flush of an H2 file, from its opening to its close, and opens what is left. */
class PowerCutTest {
    /** Raise it with -Dstringent.commits=N for a soak. */
    private static final int COMMITS = Integer.getInteger("stringent.commits", 8);

    private record Cut(CachingDisk.Moment moment, List<Long> acknowledged) {}

    @Test
    void whatWasAcknowledgedIsThereWhicheverCachedSectorsTheDiskHadSaved() throws IOException {
        List<Cut> cuts = cutsWhileCommitting();
        Random random = new Random(1);

        assertThat(cuts).hasSizeGreaterThan(COMMITS);
        for (Cut cut : cuts) {
            assertSurvives(cut, "nothing cached was saved", () -> false);
            assertSurvives(cut, "most was saved", () -> random.nextInt(5) > 0);
        }
    }

    private static List<Cut> cutsWhileCommitting() {
        Path folder = TestDatabase.newFolder();
        Facts.createIn(folder);
        List<Long> acknowledged = new CopyOnWriteArrayList<>();
        List<Cut> cuts = new CopyOnWriteArrayList<>();
        FilePath.register(new CachingDisk());
        CachingDisk.beforeFlush = moment -> cuts.add(new Cut(moment, List.copyOf(acknowledged)));
        String url = DatabaseAddress.embedded(folder).url().replaceFirst("/", CachingDisk.SCHEME + ":/");
        try (Database database = Database.open(new DatabaseAddress(url, null))) {
            for (int i = 0; i < COMMITS; i++) {
                acknowledged.add(Facts.add(database));
                Facts.changeLast(database);
            }
        } finally {
            CachingDisk.beforeFlush = moment -> {};
        }
        return cuts;
    }

    private static void assertSurvives(Cut cut, String how, BooleanSupplier sectorWasSaved) throws IOException {
        Path folder = TestDatabase.newFolder();
        Files.write(folder.resolve(DatabaseAddress.FILE_NAME), cut.moment().afterCut(sectorWasSaved));
        assertThatCode(() -> Facts.assertWholeIn(folder, cut.acknowledged()))
                .as("after %d commits, when %s", cut.acknowledged().size(), how)
                .doesNotThrowAnyException();
        Folders.delete(folder);
    }
}
