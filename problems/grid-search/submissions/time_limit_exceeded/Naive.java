// Compares the pattern at every corner, cell by cell. O(HWRC).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] text = grid(in);
        String[] pattern = grid(in);
        StringBuilder out = new StringBuilder();
        for (int i = 0; i + pattern.length <= text.length; i++) {
            for (int j = 0; j + pattern[0].length() <= text[0].length(); j++) {
                if (matches(text, pattern, i, j)) {
                    out.append(i).append(' ').append(j).append('\n');
                }
            }
        }
        System.out.print(out);
    }

    static boolean matches(String[] text, String[] pattern, int top, int left) {
        for (int i = 0; i < pattern.length; i++) {
            for (int j = 0; j < pattern[i].length(); j++) {
                if (text[top + i].charAt(left + j) != pattern[i].charAt(j)) {
                    return false;
                }
            }
        }
        return true;
    }

    static String[] grid(BufferedReader in) throws IOException {
        String[] rows = new String[Integer.parseInt(in.readLine().split(" ")[0])];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = in.readLine();
        }
        return rows;
    }
}
