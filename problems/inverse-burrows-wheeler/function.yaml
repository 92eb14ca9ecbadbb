signature: String inverseBurrowsWheeler(String last)
