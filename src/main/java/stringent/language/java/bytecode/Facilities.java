package stringent.language.java.bytecode;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stringent.language.Facility;
import stringent.language.java.bytecode.Classes.Member;

/** Finds the {@link Facility facilities} that a program's bytecode calls on. */
public final class Facilities {
    private record Use(Facility facility, Pattern members) {}

    private static final List<Use> USES = List.of(
            uses(
                    Facility.OUTPUT_BUFFER,
                    "java/io/(\\w*(?<!String|CharArray)Writer|BufferedOutputStream)\\.<init>"
                            + "|java/util/Formatter\\.<init>|java/nio/.*\\.new(Buffered)?Writer"),
            uses(
                    Facility.THREADS,
                    "java/lang/Thread(\\$.*\\..*|\\.(<init>|start.*|join))|java/lang/Object\\.wait|java/util/Timer\\..*"
                            + "|java/util/concurrent/(?!atomic/|Concurrent|ThreadLocalRandom|TimeUnit).*|java/util/.*\\.parallel.*"),
            uses(Facility.EXECUTORS, "java/util/concurrent/(Executors|\\w*PoolExecutor)\\..*"),
            uses(Facility.RANDOM_NUMBERS, "java/.*([rR]andom|\\.shuffle|\\.probablePrime).*"),
            uses(
                    Facility.CLOCK,
                    "java/lang/System\\.(nanoTime|currentTimeMillis)|java/time/.*\\.now|java/util/Date\\.<init>"),
            uses(
                    Facility.HASH_ORDER,
                    "java/util/(\\w*/)?((Identity|Weak|Concurrent)?Hash(Map|Set|table)\\.<init>|(Set|Map)\\.(of|copyOf).*"
                            + "|Collectors\\.(to(Set|Map)|groupingBy))"));

    private Facilities() {}

    public static Set<Facility> usedBy(Collection<byte[]> classFiles) {
        List<String> used = new Classes(classFiles)
                .membersUsed().stream().map(Member::qualifiedName).toList();
        return USES.stream()
                .filter(use -> used.stream().anyMatch(use.members().asMatchPredicate()))
                .map(Use::facility)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static Use uses(Facility facility, String members) {
        return new Use(facility, Pattern.compile(members));
    }
}
