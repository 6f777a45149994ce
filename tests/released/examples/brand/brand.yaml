# A brand that projects share. The company is made up.
name: Example Drives
address: |
  12 Foundry Lane
  Northfield
logo: logo.svg
color: "#17527a"
