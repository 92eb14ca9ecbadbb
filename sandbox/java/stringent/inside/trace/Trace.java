package stringent.inside.trace;

import java.io.DataInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.Date;
import org.jspecify.annotations.Nullable;
import stringent.inside.Hooks;
import stringent.inside.Wire;

/** The methods that probes call. Every trace counts the lines; a {@link Recorder} keeps whatever else was asked for. */
public final class Trace {
    /** A constant, so that a run without probes need not load this class. */
    public static final String NAME = "stringent.inside.trace.Trace";
    /** The JDK goes through about this many letters in the time that a line with its probe takes. */
    public static final int LETTERS_A_STEP = 16;

    private static final Object LOCK = new Object();

    private static Recorder recorder = new Recorder();
    private static long[] runs = new long[0];
    private static long[] letters = new long[0];
    private static long allowance;
    private static long steps;
    private static int lastSite;
    private static int mutant;
    private static boolean stopped;
    /** Looking at a collection can call the program's own code. */
    private static boolean recording;

    private Trace() {}

    public static void begin(DataInputStream request) throws IOException {
        TracePlan plan = TracePlan.read(request);
        recorder = plan.recorder();
        runs = new long[plan.sites()];
        letters = new long[plan.sites()];
        allowance = plan.mostSteps();
        mutant = plan.kind() == TracePlan.Kind.MUTANT ? plan.settings().get(0).intValue() : -1;
        steps = 0;
        lastSite = -1;
        stopped = false;
    }

    /** One step. It takes no lock, since it is called a hundred million times, so threads can make it miscount. */
    public static void line(int site) {
        if (recording) {
            return;
        }
        if (--allowance < 0) {
            stop();
        }
        steps++;
        runs[site]++;
        lastSite = site;
    }

    /** Work inside the JDK; {@code formula} names one of {@link CallCost}. */
    public static void charge(@Nullable Object[] operands, int formula, int site) {
        long covered = CallCost.numbered(formula).letters(operands, allowance);
        letters[site] += covered;
        allowance -= covered / LETTERS_A_STEP;
    }

    public static long skewed(long reading, int site) {
        number(0, site);
        return reading + recorder.skew();
    }

    /** Takes what a {@code now} of {@code java.time} returned. */
    public static Object skewedMoment(Object now, int site) {
        Duration skew = Duration.ofMillis(skewed(0, site));
        return now instanceof LocalDate day ? day.plusDays(skew.toDays()) : ((Temporal) now).plus(skew);
    }

    /** Takes a {@code Date} or a {@code Calendar} that has just been set to the present. */
    @SuppressWarnings("JavaUtilDate") // The program chose it.
    public static void skewInPlace(Object now, int site) {
        if (now instanceof Date date) {
            date.setTime(skewed(date.getTime(), site));
        } else if (now instanceof Calendar calendar) {
            calendar.setTimeInMillis(skewed(calendar.getTimeInMillis(), site));
        }
    }

    /** Only an identity hash is skewed. */
    public static int skewedHash(@Nullable Object owner, int hash, int site) {
        boolean isIdentity = owner != null && !(owner instanceof String) && hash == System.identityHashCode(owner);
        return isIdentity ? (int) skewed(hash, site) & Integer.MAX_VALUE : hash;
    }

    /** Takes a {@code BigInteger}, and leaves out one that no {@code long} holds. */
    public static void bigNumber(@Nullable Object value, int site) {
        if (value instanceof BigInteger big && big.getClass() == BigInteger.class && big.bitLength() <= Long.SIZE) {
            number(big.longValue(), site);
        }
    }

    public static void number(long value, int site) {
        if (!recorder.wants(site)) {
            return;
        }
        synchronized (LOCK) {
            if (!recording && !stopped) {
                recorder.number(value, site);
                stopIfFull();
            }
        }
    }

    public static void objects(@Nullable Object[] values, int site) {
        synchronized (LOCK) {
            if (recording || stopped) {
                return;
            }
            recording = true;
            try {
                recorder.objects(values, site);
            } finally {
                recording = false;
            }
            stopIfFull();
        }
    }

    /** Which of the versions that a blend of mutants holds is to run. */
    public static int mutant() {
        return mutant;
    }

    /** The step that is under way, from 0. */
    static long step() {
        return steps - 1;
    }

    private static void stopIfFull() {
        if (recorder.isFull()) {
            stop();
        }
    }

    /** A program that catches the error meets it again on its next line. */
    private static void stop() {
        stopped = true;
        allowance = 0;
        Hooks.halt(Runtime.getRuntime(), 0);
    }

    /** The trace and then its length, to follow what the program printed: no other channel holds enough. */
    public static byte[] finish() {
        synchronized (LOCK) {
            Wire wire =
                    new Wire().flag(stopped).flag(recorder.isFull()).wide(steps).number(lastSite);
            for (int site = 0; site < runs.length; site++) {
                wire.wide(runs[site]).wide(letters[site]);
            }
            recorder.writeTo(wire);
            recorder = new Recorder();
            byte[] trace = wire.toBytes();
            return ByteBuffer.allocate(trace.length + Integer.BYTES)
                    .put(trace)
                    .putInt(trace.length)
                    .array();
        }
    }
}
