// Self-checking test bench for {{top}}: {{frames}} frames, with random gaps and stalls.
// Inputs are X while they are not valid, and an X on a valid output is a failure. The last line printed is
// PASS or FAIL. To run it:
//   iverilog -g2001{{models}} -o tb {{top}}_tb.v {{top}}.v && vvp tb
// Verilog-2001 has no exit status. After FAIL, Icarus and Verilator exit with one that is not 0. In another
// simulator, define USE_FATAL to end with SystemVerilog's $fatal.
module {{top}}_tb;
  reg clk = 1'b0;
  reg rst = 1'b1;
  always #5 clk = !clk;
  always @(posedge clk) rst <= 1'b0;

{{wires}}
  {{top}} core (
{{connections}}
  );

{{ends}}
  reg failed = 1'b0;
  task fail;
    begin
      failed = 1'b1;
`ifdef USE_FATAL
      $fatal(1);
`elsif __ICARUS__
      $finish_and_return(1);
`elsif VERILATOR
      $stop;
`else
      $finish;
`endif
    end
  endtask

  integer idle = 0;
  reg finished = 1'b0;
  always @(posedge clk) begin
    idle <= {{moved}} ? 0 : idle + 1;
    if (!rst && (error !== 1'b0 || idle > {{idle_limit}})) begin
      $display("FAIL: %0s at time %0t", error !== 1'b0 ? "error is not low" : "no beat moves", $time);
      fail;
    end
    finished <= !rst && {{done}};
  end

  // Half a clock later, when every check of the last edge has run.
  always @(negedge clk) begin
    if (finished && !failed) begin
      $display("PASS: {{frames}} frames");
      $finish;
    end
  end

{{vectors}}
endmodule

// Offers the beats of one input, each {tlast, tdata}.
module {{top}}_tb_source #(parameter WIDTH = 1, parameter BEATS = 1, parameter SEED = 1) (
  input  wire             clk,
  input  wire             rst,
  output reg              valid,
  input  wire             ready,
  output wire [WIDTH-1:0] beat,
  output wire             done
);
  reg [WIDTH-1:0] beats [0:BEATS-1];
  integer sent;
  integer seed = SEED;
  wire fire = valid && ready;
  assign beat = valid ? beats[sent] : {WIDTH{1'bx}};
  assign done = sent == BEATS;

  always @(posedge clk) begin
    if (rst) begin
      valid <= 1'b0;
      sent <= 0;
    end else if (ready !== 1'b0 && ready !== 1'b1) begin
      $display("FAIL: %m: tready is X at time %0t", $time);
      {{top}}_tb.fail;
    end else begin
      if (fire) sent <= sent + 1;
      if (fire || !valid) valid <= (fire ? sent + 1 : sent) < BEATS && $random(seed) % 4 != 0;
    end
  end
endmodule

// Compares the beats of one output, each {tuser, tlast, tdata}.
module {{top}}_tb_sink #(parameter WIDTH = 1, parameter BEATS = 1, parameter SEED = 1) (
  input  wire             clk,
  input  wire             rst,
  input  wire             valid,
  output reg              ready,
  input  wire [WIDTH-1:0] beat,
  output wire             done
);
  reg [WIDTH-1:0] beats [0:BEATS-1];
  integer taken;
  integer seed = SEED;
  assign done = taken == BEATS;

  always @(posedge clk) begin
    ready <= $random(seed) % 4 != 0;
    if (rst) begin
      taken <= 0;
    end else if (valid !== 1'b0 && (valid !== 1'b1 || done || beat !== beats[taken])) begin
      $display("FAIL: %m: beat %0d is %h with tvalid %b, expected %h", taken, beat, valid, beats[taken]);
      {{top}}_tb.fail;
    end else if (valid && ready) begin
      taken <= taken + 1;
    end
  end
endmodule
