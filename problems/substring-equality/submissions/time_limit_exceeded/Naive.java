// Compares the two pieces letter by letter. O(nq).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        int[][] queries = new int[Integer.parseInt(in.readLine())][];
        for (int i = 0; i < queries.length; i++) {
            queries[i] = Arrays.stream(in.readLine().split(" ")).mapToInt(Integer::parseInt).toArray();
        }
        StringBuilder out = new StringBuilder();
        for (int[] query : queries) {
            int a = query[0];
            int b = query[1];
            int length = query[2];
            out.append(equal(s, a, b, length) ? "Yes\n" : "No\n");
        }
        System.out.print(out);
    }

    static boolean equal(String s, int a, int b, int length) {
        for (int i = 0; i < length; i++) {
            if (s.charAt(a + i) != s.charAt(b + i)) {
                return false;
            }
        }
        return true;
    }
}
