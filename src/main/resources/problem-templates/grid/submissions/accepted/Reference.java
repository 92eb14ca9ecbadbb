import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import stringent.algorithms.Kmp;

/** Its output is the answer to every test, so keep it short and lean on stringent.algorithms. */
public class Reference {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        String[] rows = new String[in.nextInt()];
        String[] columns = new String[in.nextInt()];
        Arrays.setAll(rows, i -> in.next());
        Arrays.setAll(columns, j -> {
            StringBuilder column = new StringBuilder();
            Arrays.stream(rows).forEach(row -> column.append(row.charAt(j)));
            return column.toString();
        });
        System.out.println(period(List.of(rows)) + " " + period(List.of(columns)));
    }

    /** Each line becomes one letter: the place of the first that equals it. */
    private static int period(List<String> lines) {
        StringBuilder letters = new StringBuilder();
        lines.forEach(line -> letters.append((char) lines.indexOf(line)));
        return Kmp.shortestPeriod(letters.toString());
    }
}
