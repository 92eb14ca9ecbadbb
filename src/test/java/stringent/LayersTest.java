package stringent;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.cli.Main;

/** Holds the code to the layers that docs/architecture.md describes. */
class LayersTest {
    /** A package may use only those after it. */
    private static final List<String> TOP_TO_BOTTOM = List.of(
            "cli",
            "bench",
            "web",
            "demo",
            "backup",
            "site",
            "scoreboard",
            "gradebook",
            "course",
            "roster",
            "submission",
            "authoring",
            "store",
            "account",
            "explain",
            "lesson",
            "judge",
            "exchange",
            "problem",
            "sandbox",
            "shape",
            "queue",
            "database",
            "files",
            "inside",
            "algorithms");

    private static final JavaClasses CODE = ArchConfiguration.withThreadLocalScope(configuration -> {
        configuration.setResolveMissingDependenciesFromClassPath(false);
        return new ClassFileImporter()
                .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());
    });

    @Test
    void everyPackageHasALayer() {
        assertThat(CODE.stream()
                        .map(type -> type.getPackageName().replaceFirst("stringent\\.(\\w+).*", "$1"))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(TOP_TO_BOTTOM);
    }

    @Test
    void dependenciesPointDown() {
        for (int layer = 1; layer < TOP_TO_BOTTOM.size(); layer++) {
            String[] above = TOP_TO_BOTTOM.subList(0, layer).stream()
                    .map(LayersTest::tree)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(tree(TOP_TO_BOTTOM.get(layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(CODE);
        }
    }

    @Test
    void whatRunsInTheSandboxNeedsOnlyTheJdk() {
        for (String own : List.of(tree("algorithms"), tree("inside"))) {
            classes()
                    .that()
                    .resideInAPackage(own)
                    .should()
                    .onlyDependOnClassesThat()
                    .resideInAnyPackage(own, "java..", "javax..", "org.jspecify..")
                    .check(CODE);
        }
    }

    @Test
    void commandsAndRoutesHoldNoSql() {
        noClasses()
                .that()
                .resideInAnyPackage(tree("cli"), tree("web"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jdbi..", "java.sql..")
                .check(CODE);
    }

    private static String tree(String name) {
        return "stringent." + name + "..";
    }
}
