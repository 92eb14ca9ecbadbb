import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import stringent.algorithms.BurrowsWheeler;

public class Reference {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String last = in.readLine();
        // The least rotation is the one that begins with the marker.
        System.out.println(BurrowsWheeler.inverse(last).substring(1));
    }
}
