
// Serves CircuitTester. Each line on standard input is a request and a number in hex, and gets one answer.
module harqgen_tester;
  localparam STDIN = 32'h8000_0000;
  reg clk = 1'b0;
  reg rst = 1'b0;
  integer request;
  reg [{{width}}-1:0] value;
  reg [{{width}}-1:0] answer = 0;
{{ports}}
  {{top}} circuit ({{connections}});

  task tick; begin
    #5 clk = 1'b1;
    #5 clk = 1'b0;
  end endtask

  initial begin
    $dumpfile("waveform.vcd");
    $dumpvars(0, circuit);
    #2 while ($fscanf(STDIN, "%d %h", request, value) == 2) begin
      case (request)
        -1: repeat (value[31:0]) tick;
        -2: begin rst = 1'b1; tick; rst = 1'b0; end
        -3: #1 $dumpflush;
{{cases}}      endcase
      $display("{{reply}}%b", answer);
      $fflush;
    end
    $finish;
  end
endmodule
