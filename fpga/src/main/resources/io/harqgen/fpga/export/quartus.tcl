# Compiles {{top}} with virtual pins. No vendor tool has run this script.
#   quartus_sh -t quartus.tcl [DEVICE]
load_package flow
set here [file dirname [file normalize [info script]]]
set device [expr {[llength $argv] > 0 ? [lindex $argv 0] : "5CEBA9F23C7"}]

project_new {{top}} -overwrite -part $device
set_global_assignment -name TOP_LEVEL_ENTITY {{top}}
set_global_assignment -name VERILOG_FILE [file join $here {{top}}.v]
set_global_assignment -name SDC_FILE [file join $here {{top}}.sdc]
foreach port {rst error s_axis* m_axi*} {
    set_instance_assignment -name VIRTUAL_PIN ON -to $port
}
execute_flow -compile
project_close
