// Slip: rows and columns are hashed with the same base, so letters can move along a diagonal unseen.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Random;

public class OneBase {
    static final long MOD = (1L << 61) - 1;
    static final long BASE = new Random().nextLong(MOD);

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] text = grid(in);
        String[] pattern = grid(in);
        long[][] found = blockHashes(text, pattern.length, pattern[0].length());
        long wanted = blockHashes(pattern, pattern.length, pattern[0].length())[0][0];
        StringBuilder out = new StringBuilder();
        for (int i = 0; i + pattern.length <= text.length; i++) {
            for (int j = 0; j < found.length; j++) {
                if (found[j][i] == wanted) {
                    out.append(i).append(' ').append(j).append('\n');
                }
            }
        }
        System.out.print(out);
    }

    /** The hash of each block of this size, by the column and then the row of its corner. */
    static long[][] blockHashes(String[] grid, int height, int width) {
        long[][] rows = new long[grid.length][];
        Arrays.setAll(rows, i -> windows(grid[i].chars().asLongStream().toArray(), width, BASE));
        long[][] blocks = new long[rows[0].length][];
        Arrays.setAll(blocks, j -> windows(Arrays.stream(rows).mapToLong(row -> row[j]).toArray(), height, BASE));
        return blocks;
    }

    static long[] windows(long[] values, int length, long base) {
        long power = 1;
        for (int i = 0; i < length; i++) {
            power = times(power, base);
        }
        long[] prefix = new long[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            prefix[i + 1] = (times(prefix[i], base) + values[i]) % MOD;
        }
        long[] hashes = new long[Math.max(0, prefix.length - length)];
        for (int i = 0; i < hashes.length; i++) {
            hashes[i] = Math.floorMod(prefix[i + length] - times(prefix[i], power), MOD);
        }
        return hashes;
    }

    static long times(long a, long b) {
        long low = a * b;
        return ((low & MOD) + (low >>> 61 | Math.multiplyHigh(a, b) << 3)) % MOD;
    }

    static String[] grid(BufferedReader in) throws IOException {
        String[] rows = new String[Integer.parseInt(in.readLine().split(" ")[0])];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = in.readLine();
        }
        return rows;
    }
}
