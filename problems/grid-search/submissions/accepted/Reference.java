import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import stringent.algorithms.Grids;

public class Reference {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] text = grid(in);
        String[] pattern = grid(in);
        boolean[][] matches = Grids.matches(List.of(text), List.of(pattern));
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < matches.length; i++) {
            for (int j = 0; j < matches[i].length; j++) {
                if (matches[i][j]) {
                    out.append(i).append(' ').append(j).append('\n');
                }
            }
        }
        System.out.print(out);
    }

    static String[] grid(BufferedReader in) throws IOException {
        String[] rows = new String[Integer.parseInt(in.readLine().split(" ")[0])];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = in.readLine();
        }
        return rows;
    }
}
