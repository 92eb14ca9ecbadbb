// For each pair of prefixes, tries every length of a last run of deletions or insertions. O(n^3).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        String t = in.readLine();
        int[][] distance = new int[s.length() + 1][t.length() + 1];
        for (int i = 0; i <= s.length(); i++) {
            for (int j = 0; j <= t.length(); j++) {
                int best = i + j;
                if (i > 0 && j > 0) {
                    best = distance[i - 1][j - 1] + (s.charAt(i - 1) == t.charAt(j - 1) ? 0 : 1);
                }
                for (int deleted = 1; deleted <= i; deleted++) {
                    best = Math.min(best, distance[i - deleted][j] + deleted);
                }
                for (int inserted = 1; inserted <= j; inserted++) {
                    best = Math.min(best, distance[i][j - inserted] + inserted);
                }
                distance[i][j] = best;
            }
        }
        System.out.println(distance[s.length()][t.length()]);
    }
}
