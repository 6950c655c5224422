name: Judgment Day
uuid: 5d0c7a3e-41b6-4f0e-9a57-2c8e6b1f93d4
author: Manzurur Rahman Khan
validation: custom
limits:
  # Kattis's tools multiply the slowest accepted solution's time by this, which gives about 5 s.
  # DOMjudge takes its limit from domjudge-problem.ini.
  time_multiplier: 3
