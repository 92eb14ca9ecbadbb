import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[][] commands = new String[Integer.parseInt(in.readLine())][];
        for (int i = 0; i < commands.length; i++) {
            commands[i] = in.readLine().split(" ");
        }
        // Each command is {verb, word}. Carry them out here, and print the counts with System.out.
    }
}
