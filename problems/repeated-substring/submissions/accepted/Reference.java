import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import stringent.algorithms.SuffixArray;

public class Reference {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        String longest = SuffixArray.longestRepeat(s).in(s);
        System.out.println(longest.isEmpty() ? "-1" : longest);
    }
}
