from pension_rules.cli import main

main()
