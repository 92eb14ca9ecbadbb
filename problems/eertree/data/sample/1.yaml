description: >-
  Node 1 is `a`, whose parent is the odd root and whose suffix link is the even root. Node 2 is `aa`: without
  its ends it is empty, and its longest shorter palindromic suffix is `a`. The two prefixes end in `a` and in
  `aa`.
