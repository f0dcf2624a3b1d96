# Implements {{top}} out of context and reports on it. No vendor tool has run this script.
#   vivado -mode batch -source vivado.tcl [-tclargs PART]
set here [file dirname [file normalize [info script]]]
set part [expr {[llength $argv] > 0 ? [lindex $argv 0] : "{{part}}"}]

read_verilog [list [file join $here {{top}}.v]]
read_xdc -mode out_of_context [list [file join $here {{top}}.xdc]]
synth_design -top {{top}} -part $part -mode out_of_context
opt_design
place_design
route_design
report_utilization -file {{top}}_utilization.rpt
report_timing_summary -file {{top}}_timing.rpt
write_checkpoint -force {{top}}.dcp
