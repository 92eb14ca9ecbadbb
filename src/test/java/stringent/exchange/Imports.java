package stringent.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import stringent.problem.Group;
import stringent.problem.PackageFiles;
import stringent.problem.StoredTest;
import stringent.problem.TestPackages;

/** Imports that tests make. */
final class Imports {
    private Imports() {}

    static Imported of(PackageFiles files) {
        List<Found> found = Search.in(files, "Upload 1", false);
        assertThat(found).hasSize(1);
        return found.get(0).convert();
    }

    /** Adds, for each name, a test whose input and answer are that name. */
    static PackageFiles withTests(PackageFiles files, String... names) {
        PackageFiles all = files;
        for (String name : names) {
            all = all.withAll(TestPackages.files(name + ".in", name + "\n", name + ".ans", name + "\n")
                    .asMap());
        }
        return all;
    }

    static List<String> names(Group group) {
        return group.tests().stream().map(StoredTest::name).toList();
    }
}
