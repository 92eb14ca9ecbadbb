package stringent.judge.bytecode;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stringent.judge.bytecode.Classes.Member;

/** A part of the JDK that some advice is about. A program whose bytecode never calls on it is spared that advice. */
public enum Facility {
    OUTPUT_BUFFER("java/io/(\\w*(?<!String|CharArray)Writer|BufferedOutputStream)\\.<init>"
            + "|java/util/Formatter\\.<init>|java/nio/.*\\.new(Buffered)?Writer"),
    THREADS("java/lang/Thread(\\$.*\\..*|\\.(<init>|start.*|join))|java/lang/Object\\.wait|java/util/Timer\\..*"
            + "|java/util/concurrent/(?!atomic/|Concurrent|ThreadLocalRandom|TimeUnit).*|java/util/.*\\.parallel.*"),
    EXECUTORS("java/util/concurrent/(Executors|\\w*PoolExecutor)\\..*"),
    RANDOM_NUMBERS("java/.*([rR]andom|\\.shuffle|\\.probablePrime).*"),
    CLOCK("java/lang/System\\.(nanoTime|currentTimeMillis)|java/time/.*\\.now|java/util/Date\\.<init>"),
    HASH_ORDER("java/util/(\\w*/)?((Identity|Weak|Concurrent)?Hash(Map|Set|table)\\.<init>|(Set|Map)\\.(of|copyOf).*"
            + "|Collectors\\.(to(Set|Map)|groupingBy))");

    private final Pattern members;

    Facility(String members) {
        this.members = Pattern.compile(members);
    }

    public static Set<Facility> usedBy(Collection<byte[]> classFiles) {
        List<String> used = new Classes(classFiles)
                .membersUsed().stream().map(Member::qualifiedName).toList();
        return Arrays.stream(values())
                .filter(facility -> used.stream().anyMatch(facility.members.asMatchPredicate()))
                .collect(Collectors.toUnmodifiableSet());
    }
}
