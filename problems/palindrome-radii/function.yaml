signature: int[] palindromeRadii(String s)
