signature: int[] zFunction(String s)
