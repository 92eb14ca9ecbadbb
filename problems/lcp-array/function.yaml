signature: int[] lcpArray(String s)
