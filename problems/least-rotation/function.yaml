signature: String leastRotation(String s)
