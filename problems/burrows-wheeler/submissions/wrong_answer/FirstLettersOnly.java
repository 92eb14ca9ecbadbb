// Slip: rotations are compared by their first 100 letters only, as if no two could agree for longer.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class FirstLettersOnly {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        String[] heads = new String[s.length()];
        Arrays.setAll(heads, i -> s.substring(i, Math.min(s.length(), i + 100)));
        Integer[] order = new Integer[s.length()];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, (i, j) -> heads[i].compareTo(heads[j]));
        StringBuilder last = new StringBuilder();
        for (int start : order) {
            last.append(s.charAt(Math.floorMod(start - 1, s.length())));
        }
        System.out.println(last);
    }
}
