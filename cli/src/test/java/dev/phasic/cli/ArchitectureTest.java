package dev.phasic.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Holds the direction of dependency that docs/architecture.md describes. */
class ArchitectureTest {
    private static final List<String> MODULES = List.of(
            "parallel",
            "testkit",
            "hashtable",
            "algorithms",
            "graphs",
            "geometry",
            "strings",
            "vectors",
            "formats",
            "cli");
    private static final String TABLE_FORMS = "dev.phasic.graphs.(TableForms|internal.paper..*)";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.phasic");

    private static String all(String name) {
        return "dev.phasic." + name + "..";
    }

    private static void assertNoUse(String user, String... used) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(CLASSES);
    }

    @Test
    void aModuleUsesOnlyThoseAboveIt() {
        for (int module = 0; module < MODULES.size() - 1; module++) {
            assertNoUse(
                    all(MODULES.get(module)),
                    MODULES.stream().skip(module + 1).map(ArchitectureTest::all).toArray(String[]::new));
        }
    }

    /** A package and those beneath it may refer to each other, as a public class and its internals do. */
    @Test
    void siblingPackagesFormNoCycle() {
        Set<String> parents = new TreeSet<>();
        for (JavaClass type : CLASSES) {
            for (String name = type.getPackageName(); !name.equals("dev.phasic"); ) {
                name = name.substring(0, name.lastIndexOf('.'));
                parents.add(name);
            }
        }
        parents.forEach(parent ->
                slices().matching(parent + ".(*)..").should().beFreeOfCycles().check(CLASSES));
    }

    @Test
    void theTablesInternalsFormNoCycleEvenWithTheirParentPackage() {
        slices().matching("dev.phasic.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(resideInAPackage(all("hashtable.internal"))));
    }

    @Test
    void nothingUsesTheTestkit() {
        noClasses()
                .that()
                .resideOutsideOfPackage(all("testkit"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(all("testkit"))
                .check(CLASSES);
    }

    @Test
    void onlyTheTableFormsAndTheDemoUseTheComparisonTables() {
        noClasses()
                .that()
                .resideOutsideOfPackage(all("hashtable.baseline"))
                .and()
                .haveNameNotMatching(TABLE_FORMS + "|dev.phasic.cli.Application")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(all("hashtable.baseline"))
                .check(CLASSES);
    }

    /** The list may only shrink: new code uses what other modules export, and exports what it finds missing. */
    @Test
    void onlyTheListedClassesUseInternalPackagesOfOtherModules() throws IOException {
        Map<String, Set<String>> users = new TreeMap<>();
        for (JavaClass user : CLASSES) {
            for (Dependency use : user.getDirectDependenciesFromSelf()) {
                String used = use.getTargetClass().getBaseComponentType().getPackageName();
                if (used.matches("dev\\.phasic\\.\\w+\\.internal.*")
                        && !moduleOf(used).equals(moduleOf(user.getPackageName()))) {
                    users.computeIfAbsent(shortName(used), unused -> new TreeSet<>())
                            .add(shortName(user.getName()).replaceFirst("\\$.*", ""));
                }
            }
        }
        assertThat(users.entrySet().stream()
                        .flatMap(entry -> entry.getValue().stream().map(user -> entry.getKey() + " <- " + user)))
                .containsExactlyElementsOf(Files.readAllLines(Path.of("src/test/resources/internal-uses.txt")));
    }

    private static String shortName(String name) {
        return name.substring("dev.phasic.".length());
    }

    private static String moduleOf(String name) {
        return shortName(name).replaceFirst("\\..*", "");
    }

    @Test
    void readersStandOnTheTextLayerAndNotOnEachOther() {
        assertNoUse(all("formats.text"), all("formats.graph"), all("formats.mesh"), all("graphs"), all("geometry"));
        slices().matching("dev.phasic.formats.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(resideOutsideOfPackage(all("formats.text")), resideInAPackage(all("formats.text")))
                .ignoreDependency(resideOutsideOfPackage(all("formats.text")), resideInAPackage(all("formats.table")))
                .check(CLASSES);
    }

    @Test
    void onlyFormatsAndTheCommandTouchFiles() {
        // The kit only writes to the pipe between two JVMs.
        noClasses()
                .that()
                .resideOutsideOfPackages(all("formats"), all("cli"), all("testkit.jvm"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.(file\\.Files|channels\\..*)|io\\.(RandomAccess)?File.*)")
                .check(CLASSES);
    }
}
