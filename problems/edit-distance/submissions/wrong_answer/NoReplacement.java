// Slip: the diagonal is taken only for equal letters, so a replacement costs two edits.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class NoReplacement {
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
            row[0] = i;
            for (int j = 1; j <= b.length; j++) {
                row[j] = a[i - 1] == b[j - 1] ? above[j - 1] : Math.min(above[j], row[j - 1]) + 1;
            }
            above = row;
        }
        System.out.println(above[b.length]);
    }
}
