package stringent.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import stringent.files.Content;
import stringent.files.UserError;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.TestPackages;

/** However a package is damaged, it is either a sound problem or refused in words. */
class MalformedPackageTest {
    private static final List<String> SCRAPS = List.of(
            ":",
            "\n",
            "  ",
            "- ",
            "[",
            "]",
            "{",
            "}",
            "&a ",
            "*a",
            "!!binary ",
            "? ",
            "\"",
            "'",
            "\\",
            "$",
            "%",
            "\0",
            "\t",
            "-1",
            "0",
            "1e99",
            "99999999999",
            "null",
            "true",
            "{{",
            "../",
            "é",
            "\\begin{tabular}",
            "\\item",
            "\\def\\a{\\a}");
    private static final List<PackageFiles> PACKAGES = List.of(
            KattisImportTest.legacy(
                    "problem.yaml",
                            "name: A\ntype: scoring\nvalidator_flags: float_tolerance 1e-4\nlimits:\n  memory: 64\n",
                    ".timelimit", "3",
                    "data/secret/testdata.yaml", "accept_score: 5\ngrader_flags: min\n"),
            HydroImportTest.hydro(HydroImportTest.SUBTASKS, "a", "b"),
            Template.CHECKER
                    .files("A")
                    .with(
                            "data/secret/small/test_group.yaml",
                            "max_score: 5\nrequire_pass: [sample]\nscore_aggregation: sum\n")
                    .with("data/sample/1.yaml", "description: One\n")
                    .with(Layout.EXPECTATIONS, "accepted/*:\n  permitted: [AC]\n")
                    .with("generators/G.java", "")
                    .with(Layout.GENERATOR_CALLS, "typical:\n  a: G 1\n"));

    @Property(seed = "6", tries = 1500, shrinking = ShrinkingMode.OFF)
    void damagedFiles(@ForAll Random random) {
        PackageFiles whole = PACKAGES.get(random.nextInt(PACKAGES.size()));
        List<String> names = whole.names().stream()
                .filter(name -> !name.matches(".*\\.(in|ans|java)"))
                .toList();
        String name = names.get(random.nextInt(names.size()));
        var text = new StringBuilder(whole.text(name));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(8), SCRAPS.get(random.nextInt(SCRAPS.size())));
        }

        soundOrRefused(() -> random.nextInt(20) == 0
                ? whole.without(name)
                : whole.with(name, Content.of(text.toString().getBytes(UTF_8))));
    }

    @Property(seed = "6", tries = 400, shrinking = ShrinkingMode.OFF)
    void damagedZips(@ForAll Random random) throws IOException {
        Path zip = TestPackages.writeZip(
                PACKAGES.get(random.nextInt(PACKAGES.size())), Files.createTempFile("damaged", ".zip"));
        try {
            byte[] bytes = Files.readAllBytes(zip);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            Files.write(zip, bytes);

            soundOrRefused(() -> PackageFiles.fromZip(zip));
        } finally {
            Files.delete(zip);
        }
    }

    private static void soundOrRefused(Supplier<PackageFiles> files) {
        try {
            Problem problem =
                    Search.in(files.get(), "damaged", false).get(0).convert().load();
            assertThat(problem.hash()).hasSize(64);
            assertThat(problem.groups().stream().mapToDouble(Group::points).sum())
                    .isCloseTo(100, within(1e-9));
        } catch (UserError refusal) {
            assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Exception");
        }
    }
}
