// Finds the string that an input is the transform of, so that an input which is no transform can be refused.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import stringent.algorithms.BurrowsWheeler;

public class Undo {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        System.out.println(BurrowsWheeler.inverse(in.readLine()).replace("#", ""));
    }
}
