// Slip: the line is split at runs of spaces, and each run is then counted as one position.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class SpacesCollapsed {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String word = in.readLine();
        String line = in.readLine();
        int count = 0;
        int first = 0;
        int position = 0;
        for (String part : line.split(" +")) {
            if (part.equalsIgnoreCase(word)) {
                if (count == 0) {
                    first = position;
                }
                count++;
            }
            position += part.length() + 1;
        }
        System.out.println(count == 0 ? "-1" : count + " " + first);
    }
}
