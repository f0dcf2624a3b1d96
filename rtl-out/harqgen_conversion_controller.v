// Module harqgen_conversion_controller: Chooses which symbols to convert, and how
//
// Generated; do not edit. To make it again:
//   harqgen generate conversion-controller -o .
//
// Turns the figures of channel-estimator into the modes of a later frame: more symbols the more the channel
// varies, and more bits of a symbol the worse its SINR. protect marks each symbol's systematic bits, the first
// lowest, and may be left out.
//
// ladder names the modes to choose from, that for the best SINR first. 1234 needs the ring labelling, and qb needs
// 3gpp; both need 16QAM. With 234, a symbol gets mode 4 below the first of sinr-db, mode 3 below the second, and
// otherwise mode 2.
//
// Our choices: only symbols that can take the ladder's first mode count, and a symbol gets a weaker mode if its
// own would overwrite a protected bit. With qb only every second symbol counts, from the last backwards and never
// the first, so each has a plain one to copy. even spaces the converted symbols evenly among those that count, the
// last included. With away their density grows in proportion to the distance from the pilot.
//
// Send one settings beat and one packet on each data input for every frame, in any order. Every frame gives one
// packet on each output. Illegal settings, or a tlast that is early or late, refuse the frame: its packet has
// undefined content and length, tuser[0] marks its last beat, and the next frame is right.
//
// Build parameters
//   parameter     meaning
//   symbols       Data symbols after each pilot: 2 to 127. Default: 8.
//   ladder        The modes to choose from, that for the best SINR first: 234, 1234, qb. Default: 234.
//   variation-db  One symbol is converted for each of these that the variation reaches: a comma list from 0 to 63.
//                 Default: 5,30.
//   sinr-db       One threshold fewer than the ladder has modes; a symbol goes a step along it for each that its
//                 SINR is below: a comma list from 0 to 63. Default: 24,30.
//   placement     Where the converted symbols go: even, away. Default: even.
//   settle        For this many frames, from a reset or from one with follows=0, at least one symbol is converted:
//                 0 to 15. Default: 0.
//   max-mod       The largest modulation; above 16qam it adds the setting mod: 16qam, 64qam, 256qam. Default:
//                 16qam.
//
// Settings
//   setting    default   meaning
//   variation  required  The estimator's figure, in dB: 0 to 63.
//
// Ports
//   port               direction  bits  meaning
//   clk                in         1     the clock; everything happens on its rising edge
//   rst                in         1     synchronous reset, active high; one clock is enough
//   s_axis_cfg_tvalid  in         1     a frame's settings are offered
//   s_axis_cfg_tready  out        1     the core takes the beat
//   s_axis_cfg_tdata   in         8     see the bit layout; other bits are ignored
//   s_axis_tvalid      in         1     a beat is offered
//   s_axis_tready      out        1     the core takes the beat
//   s_axis_tdata       in         16    see the bit layout; other bits are ignored
//   s_axis_tlast       in         1     the frame's last beat
//   m_axis_tvalid      out        1     a beat is offered
//   m_axis_tready      in         1     the sink takes the beat
//   m_axis_tdata       out        8     see the bit layout; other bits are 0
//   m_axis_tlast       out        1     the frame's last beat
//   m_axis_tuser       out        1     see the bit layout
//   error              out        1     high for one clock, after the last beat of a refused frame has left
//
// Bit layout
//   port              bits    holds
//   s_axis_cfg_tdata  [5:0]   variation: 0 to 63
//   s_axis_tdata      [5:0]   sinr: one 6-bit word
//   s_axis_tdata      [11:8]  protect: one 4-bit word
//   m_axis_tdata      [2:0]   modes: 0=0, 1=1, 2=2, 3=3, 4=4, 5=b, 6=q
//   m_axis_tuser      [0]     1 on the last beat of a refused frame
//
// Timing
//   figure   at most
//   rate     a clock for each symbol, and at least 8. This is for equal frames back to back, with no gaps or
//            stalls.
//   latency  a frame and 14 clocks. This is from the first input beat to the first output beat, in an idle core
//            that is offered settings and data together, with no gaps. Back to back, a frame also waits for those
//            before it.

// Nothing here has a delay, so the file suits any timescale, or none.
// verilator lint_save
// verilator lint_off TIMESCALEMOD

// Described in ConversionScheduler.java, ConversionControllerCore.java, Variant.java.
module harqgen_conversion_controller (
  input  wire        clk,
  input  wire        rst,
  input  wire        s_axis_cfg_tvalid,
  output wire        s_axis_cfg_tready,
  input  wire [7:0]  s_axis_cfg_tdata,
  input  wire        s_axis_tvalid,
  output wire        s_axis_tready,
  input  wire [15:0] s_axis_tdata,
  input  wire        s_axis_tlast,
  output wire        m_axis_tvalid,
  input  wire        m_axis_tready,
  output wire [7:0]  m_axis_tdata,
  output wire        m_axis_tlast,
  output wire        m_axis_tuser,
  output wire        error
);

  reg        cfg_valid;
  wire       cfg_ready;
  reg  [5:0] cfg_variation;
  reg        job_valid;
  wire       job_ready;
  reg  [3:0] job_wanted;
  reg        place_busy;
  reg        place_done;
  wire       place_ready;
  wire       place_moves;
  reg  [3:0] place_job_wanted;
  reg  [2:0] place_next;
  reg        in_empty;
  wire       in_valid;
  wire       in_ready;
  reg  [9:0] in_held_data;
  reg        in_held_last;
  wire [9:0] in_data;
  wire       in_last;
  wire       arriving_ready;
  reg        arriving_uneven;
  reg        exact_skid_empty;
  wire       exact_skid_valid;
  wire       exact_skid_ready;
  reg  [9:0] exact_skid_held_data;
  reg        exact_skid_held_last;
  reg        exact_skid_held_bad;
  reg  [3:0] exact_skid_held_wanted;
  wire [9:0] exact_skid_data;
  wire       exact_skid_last;
  wire       exact_skid_bad;
  wire [3:0] exact_skid_wanted;
  reg        exact_valid;
  wire       exact_ready;
  reg  [9:0] exact_data;
  reg        exact_last;
  reg        exact_bad;
  reg  [3:0] exact_wanted;
  reg        rated_valid;
  wire       rated_ready;
  reg  [3:0] rated_data;
  reg        rated_last;
  reg        rated_bad;
  reg  [3:0] rated_wanted;
  reg  [3:0] free_before;
  wire [3:0] rank;
  reg  [7:0] weight_before;
  reg        counted_valid;
  wire       counted_ready;
  reg  [3:0] counted_data;
  reg        counted_last;
  reg        counted_bad;
  reg  [3:0] counted_wanted;
  reg  [3:0] counted_free;
  reg  [7:0] counted_weight;
  reg  [3:0] queue_head;
  reg  [3:0] queue_tail;
  reg  [3:0] queue_used;
  reg        queue_crowded;
  wire       queue_end_ready;
  reg        queue_stored_valid;
  wire       queue_stored_ready;
  reg        queue_stored_bad;
  reg  [3:0] queue_stored_wanted;
  reg  [3:0] queue_stored_free;
  reg  [7:0] queue_stored_weight;
  reg  [3:0] queue_stored_end;
  reg        queue_read_busy;
  reg        queue_read_done;
  wire       queue_read_ready;
  wire       queue_read_moves;
  reg        queue_read_job_bad;
  reg  [3:0] queue_read_job_wanted;
  reg  [3:0] queue_read_job_free;
  reg  [7:0] queue_read_job_weight;
  reg  [3:0] queue_read_job_end;
  reg  [3:0] queue_ahead;
  reg        queue_out_valid;
  reg        queue_out_last;
  reg        queue_out_bad;
  reg  [3:0] queue_out_wanted;
  reg  [3:0] queue_out_free;
  reg  [7:0] queue_out_weight;
  reg  [3:0] queue_word;
  reg        known_skid_empty;
  wire       known_skid_valid;
  wire       known_skid_ready;
  reg  [3:0] known_skid_held_data;
  reg        known_skid_held_last;
  reg        known_skid_held_bad;
  reg  [3:0] known_skid_held_wanted;
  reg  [3:0] known_skid_held_free;
  reg  [7:0] known_skid_held_weight;
  wire [3:0] known_skid_data;
  wire       known_skid_last;
  wire       known_skid_bad;
  wire [3:0] known_skid_wanted;
  wire [3:0] known_skid_free;
  wire [7:0] known_skid_weight;
  reg        known_valid;
  wire       known_ready;
  reg  [3:0] known_data;
  reg        known_last;
  reg        known_bad;
  reg  [3:0] known_wanted;
  reg  [3:0] known_free;
  reg  [7:0] known_weight;
  reg  [3:0] free_passed;
  reg        earning_valid;
  reg  [3:0] earning_data;
  reg        earning_last;
  reg        earning_bad;
  reg  [3:0] earning_wanted;
  reg  [7:0] earning_net;
  reg  [7:0] earning_earned;
  reg  [3:0] earning_free_left;
  wire       chosen;
  reg  [7:0] credit;
  reg  [3:0] made;
  wire [3:0] missing;
  reg        out_skid_empty;
  wire       out_skid_valid;
  wire       out_skid_ready;
  reg  [2:0] out_skid_held_data;
  reg        out_skid_held_last;
  reg        out_skid_held_bad;
  wire [2:0] out_skid_data;
  wire       out_skid_last;
  wire       out_skid_bad;
  reg        out_valid;
  wire       out_ready;
  reg  [2:0] out_data;
  reg        out_last;
  reg        out_bad;
  reg        refused;
  wire       queue_ram_write_enable;
  wire [7:0] chosen_sum;

  assign s_axis_cfg_tready = !cfg_valid;
  assign cfg_ready = !job_valid;
  assign place_moves = place_ready || !place_busy;
  assign job_ready = place_moves && place_done;
  assign s_axis_tready = in_empty;
  assign in_valid = s_axis_tvalid || !in_empty;
  assign in_data = in_empty ? {s_axis_tdata[11:8], s_axis_tdata[5:0]} : in_held_data;
  assign in_last = in_empty ? s_axis_tlast : in_held_last;
  assign in_ready = arriving_ready && place_busy && (!in_last || place_done);
  assign place_ready = arriving_ready && in_valid && (!place_done || in_last);
  assign arriving_ready = exact_skid_empty;
  assign exact_skid_valid = (in_valid && place_busy && (!place_done || in_last)) || !exact_skid_empty;
  assign exact_skid_data = exact_skid_empty ? in_data : exact_skid_held_data;
  assign exact_skid_last = exact_skid_empty ? (in_last && place_done) : exact_skid_held_last;
  assign exact_skid_bad = exact_skid_empty ? arriving_uneven : exact_skid_held_bad;
  assign exact_skid_wanted = exact_skid_empty ? place_job_wanted : exact_skid_held_wanted;
  assign exact_skid_ready = exact_ready || !exact_valid;
  assign exact_ready = rated_ready || !rated_valid;
  assign rank = free_before + {3'd0, rated_data[0]};
  assign rated_ready = counted_ready || !counted_valid;
  assign counted_ready = !queue_crowded && (!counted_last || queue_end_ready);
  assign queue_ram_write_enable = counted_valid && counted_ready;
  assign queue_end_ready = !queue_stored_valid;
  assign queue_read_moves = queue_read_ready || !queue_read_busy;
  assign queue_stored_ready = queue_read_moves && queue_read_done;
  assign queue_read_ready = known_skid_empty;
  assign known_skid_valid = queue_out_valid || !known_skid_empty;
  assign known_skid_data = known_skid_empty ? queue_word : known_skid_held_data;
  assign known_skid_last = known_skid_empty ? queue_out_last : known_skid_held_last;
  assign known_skid_bad = known_skid_empty ? queue_out_bad : known_skid_held_bad;
  assign known_skid_wanted = known_skid_empty ? queue_out_wanted : known_skid_held_wanted;
  assign known_skid_free = known_skid_empty ? queue_out_free : known_skid_held_free;
  assign known_skid_weight = known_skid_empty ? queue_out_weight : known_skid_held_weight;
  assign known_skid_ready = known_ready || !known_valid;
  assign missing = earning_wanted - made;
  assign chosen_sum = credit + earning_net;
  assign chosen = earning_data[0] && (missing != 4'd0) && (!chosen_sum[7] || (missing >= earning_free_left));
  assign known_ready = out_skid_empty;
  assign out_skid_valid = earning_valid || !out_skid_empty;
  assign out_skid_data = out_skid_empty ? (chosen ? earning_data[3:1] : 3'd0) : out_skid_held_data;
  assign out_skid_last = out_skid_empty ? earning_last : out_skid_held_last;
  assign out_skid_bad = out_skid_empty ? (earning_bad && earning_last) : out_skid_held_bad;
  assign out_skid_ready = out_ready || !out_valid;
  assign m_axis_tvalid = out_valid;
  assign out_ready = m_axis_tready;
  assign m_axis_tdata = {5'd0, out_data};
  assign m_axis_tlast = out_last;
  assign m_axis_tuser = out_bad;
  assign error = refused;

  always @(posedge clk) begin
    if (rst) begin
      cfg_valid <= 1'b0;
      job_valid <= 1'b0;
      place_busy <= 1'b0;
      place_done <= 1'b1;
      in_empty <= 1'b1;
      arriving_uneven <= 1'b0;
      exact_skid_empty <= 1'b1;
      exact_valid <= 1'b0;
      rated_valid <= 1'b0;
      free_before <= 4'd0;
      weight_before <= 8'd0;
      counted_valid <= 1'b0;
      queue_used <= 4'd0;
      queue_crowded <= 1'b0;
      queue_tail <= 4'd0;
      queue_stored_valid <= 1'b0;
      queue_read_busy <= 1'b0;
      queue_read_done <= 1'b1;
      queue_head <= 4'd0;
      queue_ahead <= 4'd1;
      queue_out_valid <= 1'b0;
      known_skid_empty <= 1'b1;
      known_valid <= 1'b0;
      free_passed <= 4'd0;
      earning_valid <= 1'b0;
      credit <= 8'd0;
      made <= 4'd0;
      out_skid_empty <= 1'b1;
      out_valid <= 1'b0;
      refused <= 1'b0;
    end else begin
      cfg_valid <= cfg_valid ? !cfg_ready : s_axis_cfg_tvalid;
      job_valid <= job_valid ? !job_ready : cfg_valid;
      if (place_moves) begin
        if (place_done) begin
          place_busy <= job_valid;
          place_done <= !job_valid;
        end else begin
          place_done <= place_next == 3'd7;
        end
      end
      in_empty <= in_ready || !in_valid;
      if (in_valid && place_busy && arriving_ready) begin
        arriving_uneven <= !(in_last && place_done) && (arriving_uneven || (in_last ^ place_done));
      end
      exact_skid_empty <= exact_skid_ready || !exact_skid_valid;
      if (exact_skid_ready) exact_valid <= exact_skid_valid;
      if (exact_ready) rated_valid <= exact_valid;
      if (rated_valid && rated_ready) free_before <= !rated_last ? (free_before + {3'd0, rated_data[0]}) : 4'd0;
      if (rated_valid && rated_ready) begin
        weight_before <= !rated_last ? (weight_before + (rated_data[0] ? 8'd1 : 8'd0)) : 8'd0;
      end
      if (rated_ready) counted_valid <= rated_valid;
      queue_used <= queue_tail - queue_head;
      queue_crowded <= queue_used[3:2] >= 2'd3;
      if (counted_valid && counted_ready) queue_tail <= queue_tail + 4'd1;
      queue_stored_valid <= queue_stored_valid ? !queue_stored_ready :
          (counted_valid && counted_last && !queue_crowded);
      if (queue_read_moves) begin
        if (queue_read_done) begin
          queue_read_busy <= queue_stored_valid;
          queue_read_done <= !queue_stored_valid;
        end else begin
          queue_read_done <= queue_ahead == queue_read_job_end;
        end
      end
      if (queue_read_busy && queue_read_ready) begin
        queue_head <= queue_ahead;
        queue_ahead <= queue_ahead + 4'd1;
      end
      if (queue_read_ready) queue_out_valid <= queue_read_busy;
      known_skid_empty <= known_skid_ready || !known_skid_valid;
      if (known_skid_ready) known_valid <= known_skid_valid;
      if (known_valid && known_ready) free_passed <= !known_last ? (free_passed + {3'd0, known_data[0]}) : 4'd0;
      if (known_ready) earning_valid <= known_valid;
      if (earning_valid && known_ready) begin
        credit <= !earning_last ? (credit + (chosen ? earning_net : earning_earned)) : 8'd0;
      end
      if (earning_valid && known_ready) made <= !earning_last ? (made + {3'd0, chosen}) : 4'd0;
      out_skid_empty <= out_skid_ready || !out_skid_valid;
      if (out_skid_ready) out_valid <= out_skid_valid;
      refused <= out_valid && out_ready && out_bad;
    end
  end

  always @(posedge clk) begin
    if (!cfg_valid) cfg_variation <= s_axis_cfg_tdata[5:0];
    if (!job_valid) begin
      job_wanted <= {3'd0, !((cfg_variation[5:3] == 3'd0) && (cfg_variation[2:0] < 3'd5))} +
          {3'd0, !(!cfg_variation[5] && (cfg_variation[4:1] < 4'd15))};
    end
    if (job_ready) place_job_wanted <= job_wanted;
    if (place_moves) begin
      if (place_done) begin
        place_next <= 3'd1;
      end else begin
        place_next <= place_next + 3'd1;
      end
    end
    if (in_empty) begin
      in_held_data <= {s_axis_tdata[11:8], s_axis_tdata[5:0]};
      in_held_last <= s_axis_tlast;
    end
    if (exact_skid_empty) begin
      exact_skid_held_data <= in_data;
      exact_skid_held_last <= in_last && place_done;
      exact_skid_held_bad <= arriving_uneven;
      exact_skid_held_wanted <= place_job_wanted;
    end
    if (exact_skid_ready) begin
      exact_data <= exact_skid_data;
      exact_last <= exact_skid_last;
      exact_bad <= exact_skid_bad;
      exact_wanted <= exact_skid_wanted;
    end
    if (exact_ready) begin
      rated_data <= {(((exact_data[9:6] == 4'd0) && !exact_data[5] && (exact_data[4:3] < 2'd3)) ? 3'd4 :
          (((exact_data[9:6] & 4'd14) == 4'd0) && !exact_data[5] && (exact_data[4:1] < 4'd15)) ? 3'd3 : 3'd2),
          ((exact_data[9:6] & 4'd12) == 4'd0)};
      rated_last <= exact_last;
      rated_bad <= exact_bad;
      rated_wanted <= exact_wanted;
    end
    if (rated_ready) begin
      counted_data <= rated_data;
      counted_last <= rated_last;
      counted_bad <= rated_bad;
      counted_wanted <= rated_wanted;
      counted_free <= rank;
      counted_weight <= weight_before + (rated_data[0] ? 8'd1 : 8'd0);
    end
    if (!queue_stored_valid) begin
      queue_stored_bad <= counted_bad;
      queue_stored_wanted <= counted_wanted;
      queue_stored_free <= counted_free;
      queue_stored_weight <= counted_weight;
      queue_stored_end <= queue_tail;
    end
    if (queue_stored_ready) begin
      queue_read_job_bad <= queue_stored_bad;
      queue_read_job_wanted <= queue_stored_wanted;
      queue_read_job_free <= queue_stored_free;
      queue_read_job_weight <= queue_stored_weight;
      queue_read_job_end <= queue_stored_end;
    end
    if (queue_read_ready) begin
      queue_out_last <= queue_read_done;
      queue_out_bad <= queue_read_job_bad;
      queue_out_wanted <= queue_read_job_wanted;
      queue_out_free <= queue_read_job_free;
      queue_out_weight <= queue_read_job_weight;
    end
    if (known_skid_empty) begin
      known_skid_held_data <= queue_word;
      known_skid_held_last <= queue_out_last;
      known_skid_held_bad <= queue_out_bad;
      known_skid_held_wanted <= queue_out_wanted;
      known_skid_held_free <= queue_out_free;
      known_skid_held_weight <= queue_out_weight;
    end
    if (known_skid_ready) begin
      known_data <= known_skid_data;
      known_last <= known_skid_last;
      known_bad <= known_skid_bad;
      known_wanted <= known_skid_wanted;
      known_free <= known_skid_free;
      known_weight <= known_skid_weight;
    end
    if (known_ready) begin
      earning_data <= known_data;
      earning_last <= known_last;
      earning_bad <= known_bad;
      earning_wanted <= known_wanted;
      earning_net <= (known_data[0] ? {4'd0, known_wanted} : 8'd0) - known_weight;
      earning_earned <= known_data[0] ? {4'd0, known_wanted} : 8'd0;
      earning_free_left <= known_free - free_passed;
    end
    if (out_skid_empty) begin
      out_skid_held_data <= chosen ? earning_data[3:1] : 3'd0;
      out_skid_held_last <= earning_last;
      out_skid_held_bad <= earning_bad && earning_last;
    end
    if (out_skid_ready) begin
      out_data <= out_skid_data;
      out_last <= out_skid_last;
      out_bad <= out_skid_bad;
    end
  end

  (* ramstyle = "no_rw_check", no_rw_check *) reg [3:0] queue_ram [0:15];

  always @(posedge clk) begin
    if (queue_ram_write_enable) queue_ram[queue_tail] <= counted_data;
  end

  always @(posedge clk) begin
    if (queue_read_ready) queue_word <= queue_ram[queue_head];
  end

  wire [9:0] unused_bits = {chosen_sum[6:0], queue_used[1:0], exact_data[0]};
  wire [7:0] unused_padding = {s_axis_tdata[15:12], s_axis_tdata[7:6], s_axis_cfg_tdata[7:6]};
endmodule

// verilator lint_restore
