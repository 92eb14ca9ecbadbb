signature: String longestPalindrome(String s)
