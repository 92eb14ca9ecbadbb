import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import stringent.algorithms.Kmp;

public class Reference {
    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        for (int cases = number(in); cases > 0; cases--) {
            int n = number(in);
            int m = number(in);
            int[] text = numbers(in, n);
            int[] pattern = numbers(in, m);
            int[] starts = Kmp.occurrences(text, pattern);
            System.out.println(starts.length == 0 ? -1 : starts[0] + 1);
        }
    }

    static int[] numbers(StreamTokenizer in, int count) throws IOException {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number(in);
        }
        return numbers;
    }

    static int number(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
