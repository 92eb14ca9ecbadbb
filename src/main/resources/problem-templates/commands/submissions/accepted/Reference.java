import java.util.Scanner;
import java.util.TreeSet;

/** Its output is the answer to every test, so keep it short and plain. */
public class Reference {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        TreeSet<String> words = new TreeSet<>();
        StringBuilder out = new StringBuilder();
        for (int q = in.nextInt(); q > 0; q--) {
            String command = in.next();
            String word = in.next();
            switch (command) {
                case "add" -> words.add(word);
                case "remove" -> words.remove(word);
                default -> {
                    String next = words.ceiling(word);
                    out.append(next != null && next.startsWith(word) ? "YES\n" : "NO\n");
                }
            }
        }
        System.out.print(out);
    }
}
