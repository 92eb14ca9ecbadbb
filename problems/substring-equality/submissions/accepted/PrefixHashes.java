// The hash of any piece follows from those of two prefixes. O(n + q).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Random;

public class PrefixHashes {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        int[][] queries = new int[Integer.parseInt(in.readLine())][];
        for (int i = 0; i < queries.length; i++) {
            queries[i] = Arrays.stream(in.readLine().split(" ")).mapToInt(Integer::parseInt).toArray();
        }
        Hashes hashes = new Hashes(s);
        StringBuilder out = new StringBuilder();
        for (int[] query : queries) {
            int a = query[0];
            int b = query[1];
            int length = query[2];
            out.append(hashes.of(a, length) == hashes.of(b, length) ? "Yes\n" : "No\n");
        }
        System.out.print(out);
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
