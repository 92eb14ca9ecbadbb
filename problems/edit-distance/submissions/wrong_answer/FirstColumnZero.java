// Slip: the first column is left at 0, so the first letters of s can be deleted for nothing.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class FirstColumnZero {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        String t = in.readLine();
        char[] a = s.toCharArray();
        char[] b = t.toCharArray();
        int[] above = new int[b.length + 1];
        Arrays.setAll(above, j -> j);
        for (int i = 1; i <= a.length; i++) {
            int[] row = new int[b.length + 1];
            for (int j = 1; j <= b.length; j++) {
                int replace = above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
            }
            above = row;
        }
        System.out.println(above[b.length]);
    }
}
