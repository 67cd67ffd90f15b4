\ Pay exactly 29 with coins of 6, 10 and 15. Fractions of coins can do it, and whole coins cannot.
Minimize
 coins: six + ten + fifteen
Subject To
 pay: 6 six + 10 ten + 15 fifteen = 29
Generals
 six ten fifteen
End
