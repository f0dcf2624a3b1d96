// Prints a line for each result of nr_uplink: the transmission, the output, and its bits with their verdict.
module uplink_tb;
  reg clk = 0, rst = 1, grant_valid = 0, graph_two, s_valid = 0, s_last;
  reg [1:0] modulation;
  reg [3:0] symbols;
  reg [5:0] rb;
  reg [13:0] dmrs, data_bits;
  reg [15:0] s_i, s_q;
  reg [18:0] reserved;
  reg [20:0] data_length;
  reg [23:0] control_bits;
  reg [30:0] c_init;
  reg [44:0] control_lengths;
  wire grant_ready, s_ready;
  wire [2:0] control;
  wire [3:0] valid, last, refused, status_valid, ok;
  wire [7:0] data;

  nr_uplink dut (
    .clk(clk), .rst(rst), .grant_valid(grant_valid), .grant_ready(grant_ready), .modulation(modulation), .gain(8'd32),
    .rb(rb), .symbols(symbols), .dmrs(dmrs), .dmrs_data(2'd0), .layers(3'd1), .c_init(c_init), .reserved(reserved),
    .control_bits(control_bits), .control_lengths(control_lengths), .dtx(8'd20), .data_bits(data_bits),
    .data_length(data_length), .graph_two(graph_two), .rv(2'd0), .nref(21'd0), .new_data(1'b1),
    .s_valid(s_valid), .s_ready(s_ready), .s_i(s_i), .s_q(s_q), .s_last(s_last),
    .m_data_valid(valid[3]), .m_data_ready(1'b1), .m_data(data), .m_data_last(last[3]), .m_data_refused(refused[3]),
    .m_data_status_valid(status_valid[3]), .m_data_status_ready(1'b1), .m_data_ok(ok[3]),
    .m_control_valid(valid[2:0]), .m_control_ready(3'b111), .m_control(control), .m_control_last(last[2:0]),
    .m_control_refused(refused[2:0]), .m_control_status_valid(status_valid[2:0]), .m_control_status_ready(3'b111),
    .m_control_ok(ok[2:0]), .error()
  );

  always #1 clk = !clk;

  task offer;
    begin
      grant_valid <= 1;
      @(posedge clk) while (!grant_ready) @(posedge clk);
      grant_valid <= 0;
    end
  endtask

  task send(input [15:0] i, input [15:0] q, input is_last);
    begin
      {s_valid, s_i, s_q, s_last} <= {1'b1, i, q, is_last};
      @(posedge clk) while (!s_ready) @(posedge clk);
      s_valid <= 0;
    end
  endtask

  initial begin
    @(posedge clk) rst <= 0;
    fork
      begin {{grants}} end
      begin {{samples}} end
    join
  end

  integer results = 0;
  genvar k;
  for (k = 0; k < 4; k = k + 1) begin : sink
    reg [0:1023] bits;
    reg was_refused, ended = 0, judged = 0, verdict;
    integer count = 0, number = 0, n;
    always @(posedge clk) if (!rst) begin
      if (valid[k]) begin
        for (n = 0; n < (k == 3 ? 8 : 1); n = n + 1) bits[count + n] = k == 3 ? data[n] : control[k % 3];
        {count, ended, was_refused} = {count + n, last[k], refused[k]};
      end
      if (status_valid[k]) {judged, verdict} = {1'b1, ok[k]};
      if (ended && judged) begin
        $write("%0d %0d ", number, k);
        for (n = 0; n < count && !was_refused; n = n + 1) $write("%b", bits[n]);
        if (was_refused) $display("refused");
        else $display(" ok=%b", verdict);
        {count, ended, judged} = 0;
        number = number + 1;
        results = results + 1;
      end
    end
  end

  initial #40000 $finish(0);
  always @(posedge clk) if (results == {{results}}) $finish(0);
endmodule
