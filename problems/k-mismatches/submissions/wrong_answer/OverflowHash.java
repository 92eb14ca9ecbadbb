// Slip: the hash has no modulus but the overflow of a long.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.StringJoiner;

public class OverflowHash {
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
