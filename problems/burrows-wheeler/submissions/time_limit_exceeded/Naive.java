// Sorts the rotations, comparing them letter by letter. O(n^2 log n).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        Integer[] order = new Integer[s.length()];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, (i, j) -> compare(s, i, j));
        StringBuilder last = new StringBuilder();
        for (int start : order) {
            last.append(s.charAt(Math.floorMod(start - 1, s.length())));
        }
        System.out.println(last);
    }

    static int compare(String s, int i, int j) {
        int n = s.length();
        for (int k = 0; k < n; k++) {
            int difference = s.charAt((i + k) % n) - s.charAt((j + k) % n);
            if (difference != 0) {
                return difference;
            }
        }
        return 0;
    }
}
