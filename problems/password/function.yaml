signature: String password(String s)
