\ How many chairs and tables earn the most? The relaxation's optimum is fractional, so cuts are needed.
Maximize
 profit: 5 chairs + 8 tables
Subject To
 hours: chairs + tables <= 6
 wood: 5 chairs + 11 tables <= 47
Generals
 chairs tables
End
