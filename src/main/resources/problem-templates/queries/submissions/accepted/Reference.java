import java.util.Scanner;
import stringent.algorithms.ZFunction;

/** Its output is the answer to every test, so keep it short and lean on stringent.algorithms. */
public class Reference {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int[] z = ZFunction.of(in.next());
        StringBuilder out = new StringBuilder();
        for (int q = in.nextInt(); q > 0; q--) {
            int start = in.nextInt() - 1;
            int end = in.nextInt();
            out.append(start == 0 || z[start] >= end - start ? "YES\n" : "NO\n");
        }
        System.out.print(out);
    }
}
