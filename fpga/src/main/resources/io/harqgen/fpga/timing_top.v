// Puts a register on every port of a core, so that the paths to and from its ports count, behind only three pins.
module timing_top (
  input  wire clk,
  input  wire serial_in,
  output wire serial_out
);
  wire rst;
{{wires}}
  {{top}} core (
{{connections}}
  );

  reg [{{input_bits}}-1:0] input_port;
  reg [{{output_bits}}-1:0] output_port;
  assign {{{inputs}}} = input_port;
  assign serial_out = output_port[{{output_bits}}-1];

  always @(posedge clk) begin
    input_port <= {input_port, serial_in};
    output_port <= (output_port << 1) ^ {{{outputs}}};
  end
endmodule
