import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.StringJoiner;
import stringent.algorithms.SuffixArray;

public class Reference {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        int[] lcp = SuffixArray.lcp(s, SuffixArray.of(s));
        StringJoiner out = new StringJoiner(" ");
        for (int rank = 1; rank < lcp.length; rank++) {
            out.add(String.valueOf(lcp[rank]));
        }
        System.out.println(out);
    }
}
