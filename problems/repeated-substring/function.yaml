signature: String longestRepeatedSubstring(String s)
