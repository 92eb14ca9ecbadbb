signature: String longestCommonSubsequence(String s, String t)
