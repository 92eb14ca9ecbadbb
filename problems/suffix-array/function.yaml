signature: int[] suffixArray(String s)
