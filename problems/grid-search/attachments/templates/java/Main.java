import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[] text = grid(in);
        String[] pattern = grid(in);
        // Work out the answer here, and print it with System.out.
    }

    static String[] grid(BufferedReader in) throws IOException {
        String[] rows = new String[Integer.parseInt(in.readLine().split(" ")[0])];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = in.readLine();
        }
        return rows;
    }
}
