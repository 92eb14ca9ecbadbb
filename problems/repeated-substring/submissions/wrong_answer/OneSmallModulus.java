// Slip: the hashes are taken modulo 10^9 + 7, and among 500,000 of them some are bound to be equal.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;

public class OneSmallModulus {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        Hashes hashes = new Hashes(s);
        int length = greatest(s.length(), k -> repeatStart(hashes, s.length(), k) >= 0);
        int start = repeatStart(hashes, s.length(), length);
        System.out.println(length == 0 ? "-1" : s.substring(start, start + length));
    }

    /** Where some substring of this length occurs for the second time, or -1. */
    static int repeatStart(Hashes hashes, int n, int length) {
        Set<Long> seen = new HashSet<>();
        for (int start = 0; start + length <= n; start++) {
            if (!seen.add(hashes.of(start, length))) {
                return start;
            }
        }
        return -1;
    }

    /** The greatest value from 0 to limit that passes a test which every smaller value passes too. */
    static int greatest(int limit, IntPredicate passes) {
        int low = 0;
        int high = limit;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (passes.test(middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    static final class Hashes {
        static final long MOD = 1_000_000_007;
        static final long BASE = 131;

        final long[] prefix;
        final long[] power;

        Hashes(String s) {
            prefix = new long[s.length() + 1];
            power = new long[s.length() + 1];
            power[0] = 1;
            for (int i = 0; i < s.length(); i++) {
                prefix[i + 1] = (prefix[i] * BASE + s.charAt(i)) % MOD;
                power[i + 1] = power[i] * BASE % MOD;
            }
        }

        long of(int start, int length) {
            return Math.floorMod(prefix[start + length] - prefix[start] * power[length], MOD);
        }
    }
}
