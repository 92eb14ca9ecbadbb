signature: int palindromeLength(String s)
