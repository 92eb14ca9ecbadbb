import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        int[][] queries = new int[Integer.parseInt(in.readLine())][];
        for (int i = 0; i < queries.length; i++) {
            queries[i] = Arrays.stream(in.readLine().split(" ")).mapToInt(Integer::parseInt).toArray();
        }
        // Each query is {a, b, l}. Work out the answers here, and print them with System.out.
    }
}
