signature: int padToRepetition(String s)
