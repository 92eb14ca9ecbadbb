import java.util.Scanner;
import stringent.algorithms.Kmp;

/** Its output is the answer to every test, so keep it short and lean on stringent.algorithms. */
public class Reference {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        String text = in.next();
        String pattern = in.next();
        int[] starts = Kmp.occurrences(text, pattern);
        System.out.println(starts.length == 0 ? -1 : starts[starts.length - 1]);
    }
}
