name: Judgment Day
uuid: 5d0c7a3e-41b6-4f0e-9a57-2c8e6b1f93d4
author: Manzurur Rahman Khan
validation: custom
