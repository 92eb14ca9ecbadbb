signature: int[] longestCommonSubstring(String s, String t)
