// A suffix link leads to a substring that ends at more places, so the longest target of a link is the answer. O(n).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class SuffixAutomaton {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        int room = 2 * s.length();
        int[][] next = new int[room][];
        int[] link = new int[room];
        int[] length = new int[room];
        next[0] = new int[26];
        link[0] = -1;
        int size = 1;
        int last = 0;
        int best = 0;
        int bestEnd = 0;
        for (int end = 1; end <= s.length(); end++) {
            int letter = s.charAt(end - 1) - 'a';
            int state = last;
            last = size++;
            next[last] = new int[26];
            length[last] = end;
            while (state >= 0 && next[state][letter] == 0) {
                next[state][letter] = last;
                state = link[state];
            }
            if (state >= 0) {
                int target = next[state][letter];
                link[last] = target;
                if (length[target] != length[state] + 1) {
                    // The shorter substrings of the target now end at one more place, and get a state of their own.
                    int clone = size++;
                    next[clone] = next[target].clone();
                    length[clone] = length[state] + 1;
                    link[clone] = link[target];
                    link[target] = clone;
                    link[last] = clone;
                    for (; state >= 0 && next[state][letter] == target; state = link[state]) {
                        next[state][letter] = clone;
                    }
                }
            }
            if (length[link[last]] > best) {
                best = length[link[last]];
                bestEnd = end;
            }
        }
        System.out.println(best == 0 ? "-1" : s.substring(bestEnd - best, bestEnd));
    }
}
