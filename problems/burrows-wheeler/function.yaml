signature: String burrowsWheeler(String s)
