import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import stringent.algorithms.WordBag;

public class Reference {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[][] commands = new String[Integer.parseInt(in.readLine())][];
        for (int i = 0; i < commands.length; i++) {
            commands[i] = in.readLine().split(" ");
        }
        WordBag words = new WordBag();
        StringBuilder out = new StringBuilder();
        for (String[] command : commands) {
            String word = command[1];
            switch (command[0]) {
                case "add" -> words.add(word);
                case "remove" -> words.remove(word);
                default -> out.append(words.countWithPrefix(word)).append('\n');
            }
        }
        System.out.print(out);
    }
}
