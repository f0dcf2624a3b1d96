-- {{component}}: {{summary}}
-- Generated; do not edit. Add the Verilog file of the same name to your project too.
library ieee;
use ieee.std_logic_1164.all;

package {{package}} is
  component {{component}} is
    port (
{{ports}}
    );
  end component;
end package;
