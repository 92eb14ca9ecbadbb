signature: int[] nextArray(String s)
