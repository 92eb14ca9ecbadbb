// Slip: the hash has no modulus but the overflow of a long.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class OverflowHash {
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

    static final class Hashes {
        static final long BASE = 131;

        final long[] prefix;
        final long[] power;

        Hashes(String s) {
            prefix = new long[s.length() + 1];
            power = new long[s.length() + 1];
            power[0] = 1;
            for (int i = 0; i < s.length(); i++) {
                prefix[i + 1] = prefix[i] * BASE + s.charAt(i);
                power[i + 1] = power[i] * BASE;
            }
        }

        long of(int start, int length) {
            return prefix[start + length] - prefix[start] * power[length];
        }
    }
}
