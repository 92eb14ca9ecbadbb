signature: int[] lyndonFactorization(String s)
