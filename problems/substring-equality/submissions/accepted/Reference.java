import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import stringent.algorithms.PolynomialHash;

public class Reference {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        int[][] queries = new int[Integer.parseInt(in.readLine())][];
        for (int i = 0; i < queries.length; i++) {
            queries[i] = Arrays.stream(in.readLine().split(" ")).mapToInt(Integer::parseInt).toArray();
        }
        PolynomialHash hashes = PolynomialHash.of(s);
        StringBuilder out = new StringBuilder();
        for (int[] query : queries) {
            int a = query[0];
            int b = query[1];
            int length = query[2];
            out.append(hashes.hash(a, a + length) == hashes.hash(b, b + length) ? "Yes\n" : "No\n");
        }
        System.out.print(out);
    }
}
