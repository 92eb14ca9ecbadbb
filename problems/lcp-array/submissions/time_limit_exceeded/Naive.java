// Sorts the suffixes and measures the neighbours, both letter by letter. O(n^2 log n).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.StringJoiner;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        Integer[] order = new Integer[s.length()];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, (i, j) -> compare(s, i, j));
        StringJoiner out = new StringJoiner(" ");
        for (int r = 1; r < order.length; r++) {
            out.add(String.valueOf(commonPrefix(s, order[r - 1], order[r])));
        }
        System.out.println(out);
    }

    static int compare(String s, int i, int j) {
        int same = commonPrefix(s, i, j);
        return Math.max(i, j) + same == s.length() ? j - i : s.charAt(i + same) - s.charAt(j + same);
    }

    static int commonPrefix(String s, int i, int j) {
        int k = 0;
        while (Math.max(i, j) + k < s.length() && s.charAt(i + k) == s.charAt(j + k)) {
            k++;
        }
        return k;
    }
}
