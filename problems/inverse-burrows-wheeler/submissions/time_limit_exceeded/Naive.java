// Finds each next row by counting the letters that sort before the one in hand. O(n^2).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String last = in.readLine();
        // Row 0 begins with the marker, so it ends with the last letter of s.
        StringBuilder backwards = new StringBuilder();
        int row = 0;
        for (int i = 1; i < last.length(); i++) {
            backwards.append(last.charAt(row));
            row = rowBeginningWith(last, row);
        }
        System.out.println(backwards.reverse());
    }

    static int rowBeginningWith(String last, int row) {
        int before = 0;
        for (int i = 0; i < last.length(); i++) {
            if (last.charAt(i) < last.charAt(row) || (last.charAt(i) == last.charAt(row) && i < row)) {
                before++;
            }
        }
        return before;
    }
}
