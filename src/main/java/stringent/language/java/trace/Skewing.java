package stringent.language.java.trace;

import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;
import stringent.language.trace.StoredValues.Use;

/** The probes that shift what a program reads from a clock, an address or the like. */
final class Skewing {
    private static final Pattern IDENTITY = Pattern.compile("[^(]*\\.hashCode\\(\\)I"
            + "|java/(lang/System\\.identityHashCode|util/Objects\\.hashCode)\\(Ljava/lang/Object;\\)I");
    private static final Pattern GAUGE = Pattern.compile("java/lang/(System\\.(currentTimeMillis|nanoTime)"
            + "|Runtime\\.(free|total)Memory|Thread\\.(getId|threadId)|ProcessHandle\\.pid)\\(\\)J");
    private static final Pattern MOMENT =
            Pattern.compile("java/time/(Instant|LocalDate|(Local|Offset|Zoned)(Date)?Time)\\.now\\(");
    private static final Pattern NEW_DATE = Pattern.compile("java/util/(Date|GregorianCalendar)\\.<init>\\(\\)");
    private static final Pattern CALENDAR = Pattern.compile("java/util/(Gregorian)?Calendar\\.getInstance\\(");
    private static final Pattern ANY_DATE = Pattern.compile("java/time/(.*\\.now|Clock\\.|InstantSource\\.)"
            + "|java/util/(Date\\.<init>\\(\\)|\\w*Calendar\\.(getInstance|<init>))|java/lang/management/");

    private Skewing() {}

    /** Whether it can be skewed or not. */
    static boolean readsClock(String name) {
        return is(GAUGE, name) || is(ANY_DATE, name);
    }

    /** False if there is no probe for this call. */
    static boolean addTo(ProbedMethod method, MethodInsnNode call) {
        String name = HashSigns.nameOf(call);
        if (is(GAUGE, name)) {
            method.after(call, hook("skewed", method, call));
        } else if (is(MOMENT, name)) {
            method.after(call, hook("skewedMoment", method, call).cast(Type.getReturnType(call.desc)));
        } else if (is(CALENDAR, name)) {
            method.after(call, new ProbeCode().instruction(Opcodes.DUP));
            method.after(call, hook("skewInPlace", method, call));
        } else if (is(NEW_DATE, name) || is(IDENTITY, name)) {
            method.before(call, new ProbeCode().instruction(Opcodes.DUP));
            method.after(call, hook(is(NEW_DATE, name) ? "skewInPlace" : "skewedHash", method, call));
        } else {
            return false;
        }
        return true;
    }

    private static ProbeCode hook(String name, ProbedMethod method, MethodInsnNode call) {
        return new ProbeCode()
                .constant(method.site(call, Use.SKEWED + " " + Long.SIZE))
                .call(name);
    }

    private static boolean is(Pattern kind, String name) {
        return kind.matcher(name).lookingAt();
    }
}
