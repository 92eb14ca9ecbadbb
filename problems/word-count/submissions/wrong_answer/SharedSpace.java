// Slip: the search goes on after the space that ends a match, though the next match may begin with it.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class SharedSpace {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String word = in.readLine();
        String line = in.readLine();
        String text = " " + line.toLowerCase() + " ";
        String wanted = " " + word.toLowerCase() + " ";
        int first = text.indexOf(wanted);
        int count = 0;
        for (int at = first; at >= 0; at = text.indexOf(wanted, at + wanted.length())) {
            count++;
        }
        System.out.println(count == 0 ? "-1" : count + " " + first);
    }
}
