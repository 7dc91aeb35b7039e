package io.usim4j;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayeringTest {
    /** The only procedures that know another. */
    private static final Map<String, String> USES = Map.of("localkey", "gba", "session", "toolkit");

    /** Lowest first; "" is the front door. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("error"),
            Set.of("codec"),
            Set.of("apdu"),
            Set.of("uicc"),
            Set.of("auth", "files"),
            Set.of(
                    "gba",
                    "mms",
                    "voicegroup",
                    "solsa",
                    "nia",
                    "mmss",
                    "trace",
                    "localkey",
                    "session",
                    "toolkit",
                    "network",
                    "calls",
                    "phonebook",
                    "sms",
                    "keys"),
            Set.of(""));

    private static final JavaClasses CORE = new ClassFileImporter()
            .importUrl(Usim.class.getProtectionDomain().getCodeSource().getLocation());

    private static String part(JavaClass type) {
        return (type.getPackageName() + "..").split("\\.", -1)[2];
    }

    private static int layer(String part) {
        return IntStream.range(0, LAYERS.size())
                .filter(i -> LAYERS.get(i).contains(part))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The package " + part + " belongs to no layer"));
    }

    private static boolean allowed(String from, String to) {
        return from.equals(to) || layer(to) < layer(from) || to.equals(USES.get(from));
    }

    @Test
    void packagesDependDownwardsOnly() {
        assertThat(CORE).hasSizeGreaterThan(100);
        assertThat(CORE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("io.usim4j"))
                        .filter(use -> !allowed(part(use.getOriginClass()), part(use.getTargetClass()))))
                .isEmpty();
    }

    @Test
    void onlyTracesTouchFilesAndNothingTouchesTheNetwork() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.usim4j.trace..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(CORE);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..", "javax.smartcardio..")
                .check(CORE);
    }
}
