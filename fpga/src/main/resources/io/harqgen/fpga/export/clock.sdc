# {{mhz}} MHz, for {{top}} as the top of a design. Inside your design, your own clock's constraint covers it.
create_clock -name clk -period {{period}} [get_ports clk]
