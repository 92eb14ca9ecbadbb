// Halves every piece whose hashes differ, down to single letters, and gives up after k + 1 of those. O(nk log m).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Random;
import java.util.StringJoiner;

public class HalvedHashes {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String text = in.readLine();
        String pattern = in.readLine();
        int k = Integer.parseInt(in.readLine());
        Hashes inText = new Hashes(text);
        Hashes inPattern = new Hashes(pattern);
        int count = 0;
        StringJoiner starts = new StringJoiner(" ");
        for (int start = 0; start + pattern.length() <= text.length(); start++) {
            if (mismatches(inText, inPattern, start, 0, pattern.length(), k) <= k) {
                count++;
                starts.add(String.valueOf(start));
            }
        }
        System.out.println(count);
        System.out.println(starts);
    }

    /** The mismatches in the piece of the pattern that begins at from. Counting stops once there are too many. */
    static int mismatches(Hashes text, Hashes pattern, int start, int from, int length, int allowed) {
        if (allowed < 0 || text.of(start + from, length) == pattern.of(from, length)) {
            return 0;
        }
        if (length == 1) {
            return 1;
        }
        int half = length / 2;
        int left = mismatches(text, pattern, start, from, half, allowed);
        return left + mismatches(text, pattern, start, from + half, length - half, allowed - left);
    }

    /** Polynomial hashes of substrings modulo the prime 2^61 - 1, with a base that no test can know. */
    static final class Hashes {
        static final long MOD = (1L << 61) - 1;
        static final long BASE = new Random().nextLong(MOD);

        final long[] prefix;
        final long[] power;

        Hashes(String s) {
            prefix = new long[s.length() + 1];
            power = new long[s.length() + 1];
            power[0] = 1;
            for (int i = 0; i < s.length(); i++) {
                prefix[i + 1] = (times(prefix[i], BASE) + s.charAt(i)) % MOD;
                power[i + 1] = times(power[i], BASE);
            }
        }

        long of(int start, int length) {
            return reduced(prefix[start + length] - times(prefix[start], power[length]));
        }

        static long times(long a, long b) {
            long low = a * b;
            long high = Math.multiplyHigh(a, b);
            return reduced((low & MOD) + (low >>> 61 | high << 3) - MOD);
        }

        /** Adds MOD to a negative value, with no branch to mispredict. */
        static long reduced(long value) {
            return value + (value >> 63 & MOD);
        }
    }
}
