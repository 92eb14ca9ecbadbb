// Turns the string that the shape describes into the input: its transform, with the end marker.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import stringent.algorithms.BurrowsWheeler;

public class Transform {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        System.out.println(BurrowsWheeler.transform(in.readLine() + "#"));
    }
}
