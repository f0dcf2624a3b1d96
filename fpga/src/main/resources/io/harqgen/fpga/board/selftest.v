// Tests {{top}} on a board. The verdict shows on the LEDs, and once on the UART at {{baud}} baud, 8N1.
module {{top}}_selftest (
{{ports}}
);
  // The FPGA starts with its registers at 0, and an iCE40's block RAMs need some clocks before they can be read.
  // Anything received on the UART runs the test again.
  reg [8:0] settled = 9'd0;
  reg [1:0] receiving = 2'd0;
  wire rst = !settled[8];
  always @(posedge clk) begin
    receiving <= {receiving[0], {{receiving}}};
    if (receiving[1]) settled <= 9'd0;
    else if (rst) settled <= settled + 9'd1;
  end

  wire passed;
  wire failed;
{{wires}}
  {{top}} core (
{{connections}}
  );

  {{top}}_tester tester (
{{connections}},
    .passed (passed),
    .failed (failed),
    .uart_tx (uart_tx)
  );

{{leds}}endmodule
