# The page that Vivado shows for {{top}}_axi. Its parameters were fixed when it was generated, so only the name is left.
proc init_gui {IPINST} {
  ipgui::add_param $IPINST -name "Component_Name"
}
