# Each path carries one unit, so a case can take fifty million paths.
s/int amount = Unlimited;/int amount = 1;/
