// Slip: the counting sort fills each bucket from its end but reads from the front, which undoes the order of ties.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.stream.IntStream;

public class UnstableSort {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        StringBuilder last = new StringBuilder();
        for (int start : sortedRotations(s)) {
            last.append(s.charAt(Math.floorMod(start - 1, s.length())));
        }
        System.out.println(last);
    }

    /** The starts of the rotations in dictionary order. The last letter must be the least, and occur only there. */
    static int[] sortedRotations(String s) {
        int n = s.length();
        int[] rank = s.chars().toArray();
        int[] order = sortedBy(rank, IntStream.range(0, n).toArray());
        for (int width = 1; width < n; width *= 2) {
            // Moved back by width, the rotations are already in the order of their second halves.
            for (int i = 0; i < n; i++) {
                order[i] = Math.floorMod(order[i] - width, n);
            }
            order = sortedBy(rank, order);
            int[] refined = new int[n];
            for (int i = 1; i < n; i++) {
                int a = order[i - 1];
                int b = order[i];
                boolean tied = rank[a] == rank[b] && rank[(a + width) % n] == rank[(b + width) % n];
                refined[b] = tied ? refined[a] : refined[a] + 1;
            }
            rank = refined;
            if (rank[order[n - 1]] == n - 1) {
                break;
            }
        }
        return order;
    }

    /** A counting sort of the items by their keys. */
    static int[] sortedBy(int[] key, int[] items) {
        int[] end = new int[Arrays.stream(key).max().getAsInt() + 1];
        for (int value : key) {
            end[value]++;
        }
        for (int value = 1; value < end.length; value++) {
            end[value] += end[value - 1];
        }
        int[] sorted = new int[items.length];
        for (int i = 0; i < items.length; i++) {
            sorted[--end[key[items[i]]]] = items[i];
        }
        return sorted;
    }
}
