// Keeps the words in a list, and goes through all of them for each count. O(q^2).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[][] commands = new String[Integer.parseInt(in.readLine())][];
        for (int i = 0; i < commands.length; i++) {
            commands[i] = in.readLine().split(" ");
        }
        List<String> words = new ArrayList<>();
        StringBuilder out = new StringBuilder();
        for (String[] command : commands) {
            String word = command[1];
            switch (command[0]) {
                case "add" -> words.add(word);
                case "remove" -> words.remove(word);
                default -> out.append(count(words, word)).append('\n');
            }
        }
        System.out.print(out);
    }

    static int count(List<String> words, String prefix) {
        int count = 0;
        for (String word : words) {
            if (word.startsWith(prefix)) {
                count++;
            }
        }
        return count;
    }
}
