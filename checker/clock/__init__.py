"""Eastern Prevailing Time: reading it, wording it, and reckoning deadlines in it."""
