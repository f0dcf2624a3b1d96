// Watches a self-test's pins as a person with a terminal would, and prints what they show.
module watcher;
  reg clk = 1'b0;
  always #1 clk = !clk;
  wire led_pass, led_fail, uart_tx;
  {{top}}_selftest board (.clk(clk), .led_pass(led_pass), .led_fail(led_fail), .uart_tx(uart_tx){{receive}});

  reg [7:0] letter = 8'd0;
  initial begin
    wait (uart_tx === 1'b1);
    while (letter !== 8'd10) begin
      @(negedge uart_tx);
      repeat ({{clocks_a_bit}} / 2) @(posedge clk);
      repeat (8) begin
        repeat ({{clocks_a_bit}}) @(posedge clk);
        letter = {uart_tx, letter[7:1]};
      end
      if (letter > 8'd32) $write("%c", letter);
    end
    $display(" pass=%b fail=%b", led_pass === {{lit}}, led_fail === {{lit}});
    $finish;
  end

  initial begin
    #2000000 $display("no verdict");
    $finish;
  end
endmodule
