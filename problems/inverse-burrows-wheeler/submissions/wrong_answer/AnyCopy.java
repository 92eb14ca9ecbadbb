// Slip: every copy of a letter leads to the first row that begins with that letter.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class AnyCopy {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String last = in.readLine();
        int[] copies = new int['z' + 1];
        for (int i = 0; i < last.length(); i++) {
            copies[last.charAt(i)]++;
        }
        int[] firstRow = new int[copies.length];
        for (int letter = 'a'; letter <= 'z'; letter++) {
            firstRow[letter] = letter == 'a' ? 1 : firstRow[letter - 1] + copies[letter - 1];
        }
        // Row 0 begins with the marker, so it ends with the last letter of s.
        StringBuilder backwards = new StringBuilder();
        int row = 0;
        for (int i = 1; i < last.length(); i++) {
            backwards.append(last.charAt(row));
            row = firstRow[last.charAt(row)];
        }
        System.out.println(backwards.reverse());
    }
}
