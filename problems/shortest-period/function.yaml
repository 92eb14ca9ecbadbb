signature: int shortestPeriod(String s)
