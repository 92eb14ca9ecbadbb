signature: int[] borders(String s)
