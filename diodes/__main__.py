from diodes.cli import main

main(prog_name="diodes")
