signature: int[] periods(String s)
